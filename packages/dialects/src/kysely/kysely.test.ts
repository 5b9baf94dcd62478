import { createRequire } from 'node:module';
import { DuckDBInstance } from '@duckdb/node-api';
import { CamelCasePlugin, DummyDriver, Kysely, MysqlDialect, PostgresDialect, SqliteDialect, sql } from 'kysely';
import { PostgresJSDialect } from 'kysely-postgres-js';
import { createPool } from 'mysql2';
import pg from 'pg';
import postgresJs from 'postgres';
import { afterAll, describe, expect, test } from 'vitest';
import { runColumnTypes } from '../../test/column-types.ts';
import { failureOf, mysqlUrl, opened, postgresUrl, runKit, sqliteUrl, valuesOf, view } from '../../test/databases.ts';
import { duckdbDialect } from '../duckdb/index.ts';
import { openDatabase } from '../index.ts';
import { postgresDialect } from '../postgres/index.ts';
import { sqliteDialect } from '../sqlite/index.ts';
import { fromKysely } from './index.ts';

const instances = [];
afterAll(() => Promise.all(instances.map((db) => db.destroy())));

/** An application's instance, with a plug-in that must not touch our results. */
function application(dialect) {
  const db = new Kysely({ dialect, plugins: [new CamelCasePlugin()] });
  instances.push(db);
  return db;
}

const overPg = (options = {}) =>
  application(
    new PostgresDialect({ pool: new pg.Pool({ connectionString: postgresUrl, options: '-c jit=off', ...options }) }),
  );
const overPostgresJs = () =>
  application(
    new PostgresJSDialect({ postgres: postgresJs(postgresUrl, { onnotice() {}, connection: { jit: 'off' } }) }),
  );

describe.runIf(postgresUrl && process.env.CUBEWRIGHT_TEST_DRIVERS).each([
  { driver: 'pg', make: overPg },
  { driver: 'Postgres.js', make: overPostgresJs },
])('Kysely over $driver', ({ make }) => {
  runKit(() => fromKysely(make(), postgresDialect));
  runColumnTypes('PostgreSQL', () => fromKysely(make(), postgresDialect));
});

describe.runIf(sqliteUrl)('Kysely over better-sqlite3', () => {
  const open = () => new (createRequire(import.meta.url)('better-sqlite3'))(':memory:');
  // Nothing can stop its statements, and SQLite's own `lower` knows only ASCII.
  runKit(() => fromKysely(application(new SqliteDialect({ database: open() })), sqliteDialect), {
    without: /endless|stops a running|text equals whatever|text contains/,
  });
});

/** The rules that hold where types are told from values. */
const NOT_INFERRED =
  /^(?!predicates|statements|values: (text|integers|64-bit|decimals|dates|floats) (are grouped|find))/;

describe('Kysely over a driver that gives no types', () => {
  // DuckDB would bind any whole number as a BIGINT.
  const bindable = (value) => (Number.isInteger(value) && !Number.isSafeInteger(value) ? String(value) : value);
  // The least that a community driver is: rows as objects of JavaScript's values.
  class DuckdbDriver extends DummyDriver {
    instance = DuckDBInstance.create();
    async acquireConnection() {
      const connection = await (await this.instance).connect();
      const executeQuery = async (query) => ({
        rows: (await connection.runAndReadAll(query.sql, query.parameters.map(bindable))).getRowObjectsJS(),
      });
      return { executeQuery, connection };
    }
    beginTransaction = ({ connection }) => connection.run('begin');
    commitTransaction = ({ connection }) => connection.run('commit');
    rollbackTransaction = ({ connection }) => connection.run('rollback');
    releaseConnection = async ({ connection }) => connection.closeSync();
  }
  const dialect = Object.assign(new PostgresDialect({}), { createDriver: () => new DuckdbDriver() });
  runKit(() => fromKysely(application(dialect), duckdbDialect), { without: NOT_INFERRED });
});

describe.runIf(mysqlUrl)('Kysely over mysql2', () => {
  const open = async () => {
    const direct = await openDatabase(mysqlUrl, { initialConnections: 1 });
    await direct.close();
    return fromKysely(application(new MysqlDialect({ pool: createPool(mysqlUrl) })), direct.dialect);
  };
  runKit(open, { without: NOT_INFERRED });
});

describe.runIf(postgresUrl)("an application's instance", () => {
  test('gets its connection back outside any transaction, and stays open', async () => {
    const db = overPg({ max: 1 });
    const database = await fromKysely(db, postgresDialect, { maxConnections: 1 });
    for await (const _ of database.stream(view('select generate_series(1, 20000) as v'))) break;
    await failureOf(database.insert({ name: 'no_such_table' }, [[1]]));
    await database.close();
    const { rows } = await sql`select now() = statement_timestamp() as is_alone`.execute(db);
    expect(rows).toEqual([{ isAlone: true }]);
  });

  test("keeps its parsers to itself, and a table's columns keep their order", async () => {
    const database = await opened(fromKysely(overPg({ types: { getTypeParser: () => String } }), postgresDialect));
    expect(await valuesOf(database, view('select true as v'), [true])).toEqual([true]);
    const columns = await database.columns(view('select 1 as b_c, 2 as "2024", 3 as "7"').from);
    expect(columns.map(({ name }) => name)).toEqual(['b_c', '2024', '7']);
  });
});

test("refuses Kysely's own kind of dialect", async () => {
  const dialect = new PostgresDialect({});
  expect((await failureOf(fromKysely(new Kysely({ dialect }), dialect))).code).toBe('CONFIG_DATABASE_OPTION');
});
