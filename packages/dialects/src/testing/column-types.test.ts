import { describe } from 'vitest';
import { runColumnTypes } from '../../test/column-types.ts';
import { clickhouseUrl, mysqlUrl, pgbouncerUrl, postgresUrl, sqliteUrl, trinoUrl } from '../../test/databases.ts';
import { openDatabase } from '../index.ts';

const DATABASES = [
  { name: 'DuckDB', url: 'duckdb::memory:' },
  { name: 'PostgreSQL', url: postgresUrl },
  { name: 'PgBouncer', url: pgbouncerUrl, types: 'PostgreSQL' },
  { name: 'MySQL', url: mysqlUrl },
  { name: 'SQLite', url: sqliteUrl },
  { name: 'ClickHouse', url: clickhouseUrl },
  { name: 'Trino', url: trinoUrl },
];

for (const { name, url, types = name } of DATABASES) {
  describe.runIf(url)(name, () => runColumnTypes(types, () => openDatabase(url, { initialConnections: 1 })));
}
