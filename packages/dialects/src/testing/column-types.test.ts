import { afterAll, beforeAll, describe, test } from 'vitest';
import { COLUMN_TYPES } from '../../test/column-types.ts';
import { clickhouseUrl, mysqlUrl, pgbouncerUrl, postgresUrl, sqliteUrl } from '../../test/databases.ts';
import { type Database, openDatabase } from '../index.ts';
import { columnTypeChecks } from './index.ts';

const DATABASES = [
  { name: 'DuckDB', url: 'duckdb::memory:' },
  { name: 'PostgreSQL', url: postgresUrl },
  { name: 'PgBouncer', url: pgbouncerUrl, types: 'PostgreSQL' },
  { name: 'MySQL', url: mysqlUrl },
  { name: 'SQLite', url: sqliteUrl },
  { name: 'ClickHouse', url: clickhouseUrl },
];

for (const { name, url, types = name } of DATABASES) {
  describe.runIf(url)(name, () => {
    const { samples, setup = [] } = COLUMN_TYPES[types];
    let database: Database;
    beforeAll(async () => {
      database = await openDatabase(url, { initialConnections: 1 });
      for (const statement of setup) await database.execute(statement);
    });
    afterAll(() => database.close());
    for (const check of columnTypeChecks(samples)) test(check.name, () => check.run(database));
  });
}
