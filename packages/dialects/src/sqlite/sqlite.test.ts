import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectToRoundTrip, opened, runKit, sqliteUrl, tableOf, view } from '../../test/databases.ts';
import { openDatabase, rowsOf } from '../index.ts';
import { sqlite } from './index.ts';

const handleOn = (path) => new (createRequire(import.meta.url)('better-sqlite3'))(path);
const NOON = new Date('2024-06-01T12:00Z');

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sqlite-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe.runIf(sqliteUrl)('values of any spelling', () => {
  test.each([
    { type: 'text collate nocase', sql: "('a')", value: 'a', stranger: 'A' },
    { type: 'integer', sql: "('')", value: '', stranger: 0 },
    { type: 'numeric', sql: "('n/a')", value: 'n/a', stranger: 0 },
    { type: 'real', sql: '(9e999)', value: Infinity, stranger: 0 },
    { type: 'boolean', sql: "(1), ('true'), ('T')", value: true, stranger: false },
    { type: 'blob', sql: "(x'ff00')", value: 'ff00', stranger: 'ff' },
    { type: '', sql: '(2), (2.0)', value: 2, stranger: 3 },
    { type: '', sql: "('007')", value: '007', stranger: 7 },
    {
      type: 'date',
      sql: "('1970-01-02'), ('1970-01-02 00:00:00'), (86400000)",
      value: new Date(864e5),
      stranger: NOON,
    },
    { type: 'date', sql: "('soon')", value: 'soon', stranger: NOON },
    { type: 'time', sql: "('13:05'), ('13:05:00.000')", value: '13:05:00', stranger: '13:06' },
    {
      type: 'datetime',
      sql: `('2024-06-01T12:00Z'), ('2024-06-01 14:00:00.000+02:00'), (${NOON.getTime()})`,
      value: NOON,
      stranger: '2024-06-01 14:00',
    },
  ])('$sql as $type is one value, which finds itself', async ({ type, sql, ...expected }) => {
    const database = await opened(sqlite({ database: handleOn(':memory:') }));
    await expectToRoundTrip(database, { ...(await tableOf(database, type, sql)), distinct: true }, expected);
  });
});

describe.runIf(sqliteUrl)('a file', () => {
  test('is made, keeps its rows, and is left without a log', async () => {
    const path = join(newFolder(), 'a shop.db');
    const writer = await openDatabase(`sqlite:${path}`);
    await writer.execute('create table t as select 5 as v');
    await writer.close();
    expect(readdirSync(join(path, '..'))).toEqual(['a shop.db']);

    const reader = await opened(openDatabase(`jdbc:sqlite:${path}`, { readOnly: true }));
    expect(rowsOf(await reader.query(view('select v from t')))).toEqual([[5]]);
    await expect(reader.execute('delete from t')).rejects.toThrow(/readonly/);
  });

  test('keeps its journal mode, and nothing of a write that is stopped', async () => {
    const path = join(newFolder(), 'shop.db');
    handleOn(path).exec('create table t (v)').close();
    const database = await opened(openDatabase(`sqlite:${path}`));
    const endless = 'with recursive n(v) as (select 1 union all select v from n) insert into t select v from n';
    await expect(database.execute(endless, { signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
      code: 'DATABASE_CANCELLED',
    });
    expect((await database.execute('select count(*), (select * from pragma_journal_mode) from t')).rows).toEqual([
      [0, 'delete'],
    ]);
  });

  test('that is missing is not made for reading, and one that is no database is refused', async () => {
    const path = join(newFolder(), 'shop.db');
    await expect(openDatabase(`sqlite:${path}?mode=ro`)).rejects.toMatchObject({ code: 'DATABASE_CONNECTION' });
    expect(existsSync(path)).toBe(false);
    writeFileSync(path, 'city,amount\n'.repeat(100));
    await expect(openDatabase(`sqlite:${path}`)).rejects.toThrow(/not a database/);
  });
});

test.runIf(sqliteUrl)('lists the tables of attached databases that a bare name finds, and their keys', async () => {
  const handle = handleOn(':memory:').exec(`attach ':memory:' as other; create table shared (v integer);
    create table other.shared (v integer primary key); create table other.own (id integer primary key)`);
  const database = await opened(sqlite({ database: handle }));
  expect((await database.tables()).map(({ schema, name }) => `${schema}.${name}`)).toEqual([
    'other.own',
    'main.shared',
  ]);
  expect((await database.keys({ name: 'own' })).primaryKey).toEqual(['id']);
  expect((await database.keys({ name: 'shared' })).primaryKey).toEqual([]);
});

// One connection in this thread can neither be interrupted nor write beside its own snapshot.
describe.runIf(sqliteUrl)("the caller's own connection", () =>
  runKit(() => sqlite({ database: handleOn(':memory:') }), { without: /stops a running|snapshot|100,000|10,000/ }),
);
