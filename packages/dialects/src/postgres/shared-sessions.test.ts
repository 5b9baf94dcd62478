import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { opened, pgbouncerUrl, postgresUrl, view } from '../../test/databases.ts';
import { openDatabase, rowsOf } from '../index.ts';
import { postgres } from './index.ts';

const SETTINGS = "select name, setting from pg_settings where name <> 'application_name' order by name";

function poolAt(connectionString, options = {}) {
  const pool = new pg.Pool({ connectionString, max: 1, ...options });
  onTestFinished(() => pool.end());
  return pool;
}

/** Two schemas that both have `shared`, and each a table of its own. */
async function twoSchemas() {
  const owner = poolAt(postgresUrl);
  const names = ['first', 'second'].map((name) => `${name}_${crypto.randomUUID().slice(0, 8)}`);
  for (const [index, name] of names.entries()) {
    await owner.query(`create schema ${name}; create table ${name}.shared as select ${index} as v;
      create table ${name}.only${index} (v integer)`);
  }
  onTestFinished(() => owner.query(`drop schema ${names} cascade`));
  return names;
}

describe.runIf(pgbouncerUrl && postgresUrl)('through PgBouncer, on one server session', () => {
  const url = pgbouncerUrl.replace(/\w+$/, 'single');

  test('another application finds the session as it was, and can write', async () => {
    const [schema] = await twoSchemas();
    const other = poolAt(url);
    const before = (await other.query(SETTINGS)).rows;
    const database = await opened(openDatabase(`${url}?currentSchema=${schema}`, { readOnly: true }));
    const uses = [
      () => database.query(view('select v from shared')),
      () => expect(database.execute('select 1 / 0')).rejects.toThrow(/division/),
      async () => (await database.snapshot()).close(),
      () => database.close(),
    ];
    for (const use of uses) {
      await use();
      expect((await other.query(SETTINGS)).rows).toEqual(before);
      expect((await other.query(`insert into ${schema}.only0 values (1)`)).rowCount).toBe(1);
    }
  });

  test('what another application has set changes no value', async () => {
    const other = poolAt(url);
    const database = await opened(openDatabase(url));
    await other.query('set extra_float_digits = -10');
    onTestFinished(() => other.query('reset all'));
    expect((await database.execute('select 0.123456789::float8')).rows).toEqual([[0.123456789]]);
  });
});

describe.each([
  { route: 'directly', url: postgresUrl },
  { route: 'through PgBouncer', url: pgbouncerUrl },
])('$route', ({ url }) => {
  const given = test.runIf(url && postgresUrl);

  given('currentSchema holds in every statement and snapshot, and all its tables are listed', async () => {
    const [first, second] = await twoSchemas();
    const database = await opened(openDatabase(`${url}?currentSchema=${second},${first}`));
    const select = view('select v from shared');
    const snapshot = await database.snapshot();
    const results = await Promise.all([snapshot, ...Array(12).fill(database)].map((reader) => reader.query(select)));
    await snapshot.close();
    expect(results.flatMap(rowsOf)).toEqual(Array(13).fill([1]));
    expect((await database.tables()).map(({ schema, name }) => [schema, name])).toEqual([
      [first, 'only0'],
      [second, 'only1'],
      [second, 'shared'],
    ]);
  });

  given('readOnly refuses every kind of write', async () => {
    const [schema] = await twoSchemas();
    const database = await opened(openDatabase(url, { readOnly: true }));
    await expect(database.insert({ schema, name: 'only0' }, [[1]])).rejects.toThrow(/read-only/);
    await expect(database.execute(`delete from ${schema}.shared`)).rejects.toThrow(/read-only/);
    await expect(database.execute(`create index concurrently on ${schema}.shared (v)`)).rejects.toThrow(/read-only/);
  });

  given('runs a statement that must be alone in its transaction', async () => {
    const [schema] = await twoSchemas();
    const database = await opened(openDatabase(url));
    await database.execute(`vacuum ${schema}.shared`);
    expect((await database.tables({ schema })).find(({ name }) => name === 'shared').estimatedRows).toBe(1);
  });
});

describe.runIf(postgresUrl)("over the caller's pool", () => {
  test('its settings neither change a value nor are changed', async () => {
    const pool = poolAt(postgresUrl, { options: '-c datestyle=german -c extra_float_digits=-10' });
    const before = (await pool.query(SETTINGS)).rows;
    const database = await opened(postgres({ pool }));
    const { rows } = await database.execute("select date '2024-02-03', 0.123456789::float8");
    expect(rows).toEqual([[new Date('2024-02-03'), 0.123456789]]);
    expect((await pool.query(SETTINGS)).rows).toEqual(before);
  });

  test('another listener on the socket hears every row, and the rows are the same', async () => {
    const pool = poolAt(postgresUrl);
    let heard = 0;
    pool.on('connect', (client) => client.connection.stream.on('data', (bytes) => (heard += bytes.length)));
    const database = await opened(postgres({ pool }));
    const { rows } = await database.execute(
      "select n, n / 4.0, n % 2 = 0, repeat('é', 10), null from generate_series(0, 29999) n",
    );
    expect(rows).toEqual(Array.from({ length: 30_000 }, (_, n) => [n, n / 4, n % 2 === 0, 'é'.repeat(10), null]));
    expect(heard).toBeGreaterThan(30_000 * 20);
  });
});
