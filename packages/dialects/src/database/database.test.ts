import { expect, test } from 'vitest';
import { failureOf, opened, view } from '../../test/databases.ts';
import { duckdbDialect } from '../duckdb/index.ts';
import { chooseSql, openDatabase } from '../index.ts';
import { postgresDialect } from '../postgres/index.ts';

const ONE = view('select 1 as v');
const open = (options) => opened(openDatabase('duckdb::memory:', options));

test.each([
  { dialect: duckdbDialect, offered: ['postgres', 'generic', 'DuckDB'], chosen: 'DuckDB' },
  { dialect: duckdbDialect, offered: ['postgres', 'generic'], chosen: 'generic' },
  { dialect: duckdbDialect, offered: ['mysql', 'postgres'], chosen: 'postgres' },
  { dialect: postgresDialect, offered: ['generic', 'postgres'], chosen: 'postgres' },
  { dialect: postgresDialect, offered: ['oracle'], chosen: undefined },
])('$dialect.name takes $chosen from $offered', ({ dialect, offered, chosen }) => {
  expect(
    chooseSql(
      dialect,
      offered.map((name) => ({ dialect: name })),
    )?.dialect,
  ).toBe(chosen);
});

test.each([
  { rule: 'no column', change: { columns: [] } },
  { rule: 'text for a limit', change: { limit: '1; select 2' } },
  {
    rule: 'an unknown operator',
    change: {
      where: { kind: 'compare', operator: 'or', left: ONE.columns[0].expression, right: ONE.columns[0].expression },
    },
  },
  { rule: 'one alias twice', change: { joins: [{ relation: ONE.from, on: { kind: 'and', operands: [] } }] } },
  { rule: 'a grouping set past groupBy', change: { groupingSets: [[0]] } },
  {
    rule: 'endless nesting',
    change: {
      where: Array(1e5)
        .fill()
        .reduce((operand) => ({ kind: 'not', operand }), { kind: 'sql', sql: 'true' }),
    },
  },
])('a statement with $rule is refused', async ({ change }) => {
  const error = await failureOf((await open()).query({ ...ONE, ...change }));
  expect(error).toMatchObject({ code: 'DATABASE_STATEMENT', message: expect.stringMatching(/malformed/) });
});

test('a full pool refuses in time, or when told, and recovers', async () => {
  const database = await open({ maxConnections: 1, poolTimeout: 0.02 });
  const snapshot = await database.snapshot();
  expect((await failureOf(database.query(ONE))).code).toBe('DATABASE_BUSY');
  const controller = new AbortController();
  const waiting = failureOf(database.query(ONE, { signal: controller.signal }));
  controller.abort();
  expect((await waiting).code).toBe('DATABASE_CANCELLED');
  await snapshot.close();
  expect((await database.query(ONE)).rowCount).toBe(1);
});

test.each([
  { rule: 'a statement fails', end: (snapshot) => failureOf(snapshot.query(view("select error('no') as v"))) },
  {
    rule: 'a statement is cancelled',
    end: (snapshot) =>
      failureOf(
        snapshot.query(view('select sum(range) as v from range(1e15::bigint)'), { signal: AbortSignal.timeout(20) }),
      ),
  },
  { rule: 'its signal aborts', end: (_, controller) => controller.abort() },
])('a snapshot ends, and frees its connection, when $rule', async ({ end }) => {
  const [database, controller] = [await open({ maxConnections: 1 }), new AbortController()];
  const snapshot = await database.snapshot({ signal: controller.signal });
  await end(snapshot, controller);
  await expect(snapshot.query(ONE)).rejects.toMatchObject({ name: 'DatabaseError' });
  expect((await database.query(ONE)).rowCount).toBe(1);
});

test('a load that is cancelled, or whose source fails, leaves nothing', async () => {
  const [database, controller] = [await open(), new AbortController()];
  await database.execute('create table t (n integer)');
  function* rows(fail) {
    for (let n = 0; n < 30_000; n++) yield [n];
    fail();
  }
  const cancelled = database.insert(
    { name: 't' },
    rows(() => controller.abort()),
    { signal: controller.signal },
  );
  expect((await failureOf(cancelled)).code).toBe('DATABASE_CANCELLED');
  await expect(
    database.insert(
      { name: 't' },
      rows(() => JSON.parse('{')),
    ),
  ).rejects.toThrow(SyntaxError);
  expect((await database.execute('select count(*) from t')).rows).toEqual([[0]]);
});

test('closing refuses calls that wait, and later ones', async () => {
  const database = await open({ maxConnections: 1 });
  await database.snapshot();
  const waiting = failureOf(database.query(ONE));
  await database.close();
  expect((await waiting).code).toBe('DATABASE_CLOSED');
  expect((await failureOf(database.tables())).code).toBe('DATABASE_CLOSED');
});

test('a pool of no connections is refused', async () => {
  expect((await failureOf(open({ maxConnections: 0 }))).code).toBe('CONFIG_DATABASE_OPTION');
});
