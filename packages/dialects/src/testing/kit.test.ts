import pg from 'pg';
import { afterAll, describe } from 'vitest';
import {
  clickhouseUrl,
  mysqlUrl,
  oracleUrl,
  pgbouncerUrl,
  postgresUrl,
  runKit,
  sqliteUrl,
  trinoUrl,
} from '../../test/databases.ts';
import { createDatabase, defineDialect } from '../authoring.ts';
import { openDatabase } from '../index.ts';
import { poolDriver } from '../postgres/driver.ts';

describe('DuckDB', () => runKit(() => openDatabase('duckdb::memory:')));

const URLS = {
  PostgreSQL: postgresUrl,
  PgBouncer: pgbouncerUrl,
  MySQL: mysqlUrl,
  SQLite: sqliteUrl,
  ClickHouse: clickhouseUrl,
  Oracle: oracleUrl,
  Trino: trinoUrl,
};
for (const [name, url] of Object.entries(URLS)) describe.runIf(url)(name, () => runKit(() => openDatabase(url)));

// Every default and fallback, which the built-in dialects override.
describe.runIf(postgresUrl)('a dialect of standard SQL, over a borrowed pool', () => {
  const pool = new pg.Pool({ connectionString: postgresUrl, options: '-c jit=off' });
  const dialect = defineDialect({ name: 'standard', placeholder: (position) => `$${position}` });
  afterAll(() => pool.end());
  // PostgreSQL plans a spelled-out list of tuples as one OR per tuple, which takes minutes at this length.
  runKit(() => createDatabase({ dialect, driver: poolDriver(pool) }), { without: /100,000 tuples/ });
});
