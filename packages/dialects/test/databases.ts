import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { type Database, type DatabaseError, rowsOf, type Select, type SqlValue } from '../src/index.ts';
import { dialectChecks } from '../src/testing/index.ts';

export const postgresUrl = process.env.CUBEWRIGHT_TEST_POSTGRES_URL ?? '';
export const pgbouncerUrl = process.env.CUBEWRIGHT_TEST_PGBOUNCER_URL ?? '';
export const mysqlUrl = process.env.CUBEWRIGHT_TEST_MYSQL_URL ?? '';
export const sqliteUrl = process.env.CUBEWRIGHT_TEST_SQLITE_URL ?? '';
export const clickhouseUrl = process.env.CUBEWRIGHT_TEST_CLICKHOUSE_URL ?? '';
export const trinoUrl = process.env.CUBEWRIGHT_TEST_TRINO_URL ?? '';
export const oracleUrl = process.env.CUBEWRIGHT_TEST_ORACLE_URL ?? '';

const V = { kind: 'column', table: 't', name: 'v' } as const;

/** Runs the dialect kit on one database, within a `describe`. */
export function runKit(open: () => Promise<Database>, { without }: { without?: RegExp } = {}): void {
  let database: Database;
  beforeAll(async () => {
    database = await open();
  });
  afterAll(() => database.close());
  for (const check of dialectChecks) if (!without?.test(check.name)) test(check.name, () => check.run(database));
}

/** A database that closes when the test ends. */
export async function opened(opening: Promise<Database>): Promise<Database> {
  const database = await opening;
  onTestFinished(() => database.close());
  return database;
}

export function failureOf(call: Promise<unknown>): Promise<DatabaseError> {
  return call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  );
}

/** Selects the column `v` of a query. */
export function view(sql: string): Select {
  return { columns: [{ expression: V }], from: { kind: 'view', sql, alias: 't' } };
}

/** The values of `v` that are among the keys. */
export async function valuesOf(database: Database, select: Select, keys: SqlValue[]): Promise<SqlValue[]> {
  return rowsOf(await database.query({ ...select, where: { kind: 'in', operand: V, values: keys } })).flat();
}

/** The one value that a query gives is read as expected, is found by itself and in a long list, and not by another. */
export async function expectToRoundTrip(
  database: Database,
  select: Select,
  { value, stranger }: { value: SqlValue; stranger: SqlValue },
): Promise<void> {
  expect(await valuesOf(database, select, [value])).toEqual([value]);
  expect(await valuesOf(database, select, Array(50).fill(value))).toEqual([value]);
  expect(await valuesOf(database, select, [stranger])).toEqual([]);
  expect(await valuesOf(database, select, Array(50).fill(stranger))).toEqual([]);
}

/** A table with the column `v`, which is dropped when the test ends. */
export async function tableOf(database: Database, type: string, values: string): Promise<Select & { name: string }> {
  const name = `t_${crypto.randomUUID().slice(0, 8)}`;
  await database.execute(`create table ${name} (v ${type})`);
  onTestFinished(() => database.dropTable({ name }));
  await database.execute(`insert into ${name} values ${values}`);
  return { name, columns: [{ expression: V }], from: { kind: 'table', name, alias: 't' } };
}
