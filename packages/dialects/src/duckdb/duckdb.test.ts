import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf, opened, valuesOf, view } from '../../test/databases.ts';
import { openDatabase } from '../index.ts';
import { duckdb } from './index.ts';

function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const rows = async (database, sql) => (await database.execute(sql)).rows;

test.each([
  { type: 'FLOAT', sql: '0.1::float', value: 0.1, stranger: 1e300 },
  { type: 'UTINYINT', sql: '200::utinyint', value: 200, stranger: -1 },
  { type: 'HUGEINT', sql: `${2n ** 100n}::hugeint`, value: 2n ** 100n, stranger: 2n ** 127n },
  {
    type: 'UUID',
    sql: "'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid",
    value: 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11',
    stranger: 'x',
  },
  { type: 'ENUM', sql: "'b'::enum('a', 'b')", value: 'b', stranger: 'c' },
  {
    type: 'TIMESTAMPTZ',
    sql: "'2024-06-01 12:00:00+02'::timestamptz",
    value: new Date('2024-06-01T10:00Z'),
    stranger: '2024-06-01 12:00',
  },
  {
    type: 'TIMESTAMP_S',
    sql: "'2024-06-01 12:00:00'::timestamp_s",
    value: new Date('2024-06-01T12:00Z'),
    stranger: '2024-06-01 12:00:00.2',
  },
  {
    type: 'TIMESTAMP_NS',
    sql: "'2024-06-01 12:00:00.123456789'::timestamp_ns",
    value: '2024-06-01 12:00:00.123456789',
    stranger: '2024-06-01',
  },
  {
    type: 'a date before our era',
    sql: "'0044-03-15 (BC)'::date",
    value: new Date('-000043-03-15T00:00Z'),
    stranger: '0044-03-15',
  },
  { type: 'an endless date', sql: "'infinity'::date", value: 'infinity', stranger: '-infinity' },
])('reads $type, and finds it again', async ({ sql, value, stranger }) => {
  const database = await opened(duckdb());
  const select = view(`select ${sql} as v`);
  expect(await valuesOf(database, select, [value])).toEqual([value]);
  expect(await valuesOf(database, select, Array(50).fill(value))).toEqual([value]);
  expect(await valuesOf(database, select, [stranger])).toEqual([]);
});

test('a failure after some rows fails the stream', async () => {
  const database = await opened(duckdb());
  let count = 0;
  const read = async () => {
    const select = view("select case when range < 900000 then 1 else error('late') end as v from range(1000000)");
    for await (const batch of database.stream(select)) count += batch.rows.length;
  };
  await expect(read()).rejects.toMatchObject({ code: 'DATABASE_STATEMENT' });
  expect(count).toBeGreaterThan(0);
});

test('long statements leave a thread for files, and closing stops them', async () => {
  const database = await duckdb({ initialConnections: 6 });
  const failures = Array.from({ length: 6 }, () =>
    failureOf(database.execute('select sum(range) from range(1e15::bigint)')),
  );
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(await readFile(import.meta.filename, 'utf8')).toContain('a thread for files');
  await database.close();
  expect((await Promise.all(failures)).map((error) => error.code)).toEqual(Array(6).fill('DATABASE_CLOSED'));
});

test('a file keeps what was written, and can be opened for reading only', async () => {
  const url = `duckdb:${join(folderWith(), 'shop.duckdb')}`;
  await expect(openDatabase(url, { readOnly: true })).rejects.toMatchObject({ code: 'DATABASE_CONNECTION' });
  const writer = await openDatabase(url);
  await writer.execute('create table t as select 7');
  await writer.close();
  const reader = await opened(openDatabase(`jdbc:${url}?threads=1`, { readOnly: true }));
  expect(await rows(reader, "select *, current_setting('threads') from t")).toEqual([[7, 1]]);
  await expect(reader.dropTable({ name: 't' })).rejects.toThrow(/read-only/);
});

test('a folder of CSV and Parquet files is a table per file', async () => {
  const folder = folderWith({
    "Ann's [1].csv": 'code,city\n007,Oslo\n',
    "Ann's 1.csv": 'n\n1\n',
    'notes.txt': 'no table',
  });
  await (await opened(duckdb())).execute(`copy (select 2.5 as price) to '${join(folder, 'prices.parquet')}'`);
  const database = await opened(openDatabase(`duckdb:${folder}`));
  expect((await database.tables()).map((table) => table.name)).toEqual(["Ann's 1", "Ann's [1]", 'prices']);
  expect(await rows(database, `select * from "Ann's [1]", prices`)).toEqual([['007', 'Oslo', 2.5]]);
});

test.each([
  { rule: 'an ISO date is a date', text: 'n,v\n1,2024-01-02\n', value: new Date('2024-01-02T00:00Z') },
  {
    rule: 'an ISO timestamp is a timestamp',
    text: 'n,v\n1,2024-01-02T03:04:05\n',
    value: new Date('2024-01-02T03:04:05Z'),
  },
  { rule: 'a date that could be read two ways stays text', text: 'n,v\n1,01/02/2024\n', value: '01/02/2024' },
  { rule: 'so does such a timestamp', text: 'n,v\n1,01/02/2024 03:04:05\n', value: '01/02/2024 03:04:05' },
  { rule: "a spreadsheet's sep= line is no header", text: 'sep=;\nn;v\n1;x\n', value: 'x' },
  { rule: 'a # starts no comment', text: 'v,n\n#1,1\n', value: '#1' },
  { rule: 'UTF-16 is read', text: Buffer.from('\ufeffn\tv\r\n1\tÉvry\r\n', 'utf16le'), value: 'Évry' },
])('in a CSV file, $rule', async ({ text, value }) => {
  const database = await opened(openDatabase(`duckdb:${folderWith({ 't.csv': text })}`));
  expect(await rows(database, 'select v from t')).toEqual([[value]]);
});

test('files may be named, and be patterns', async () => {
  const folder = folderWith({ 'a.csv': 'n\n1\n', 'b.csv': 'n\n2.5\n' });
  const database = await opened(duckdb({ files: { sales: join(folder, '*.csv') } }));
  expect(await rows(database, 'select sum(n) from sales')).toEqual([[3.5]]);
});

test.each([
  { rule: 'a missing file', files: {}, path: 'gone.csv', message: /gone\.csv/ },
  { rule: 'uneven lines', files: { 'a.csv': 'Report\na,b\n1,2\n3,4\n' }, path: 'a.csv', message: /a\.csv/ },
  { rule: 'a folder without data', files: {}, path: '', message: /has no CSV/ },
  {
    rule: 'two files of one name',
    files: { 'a.csv': 'n\n1\n', 'a.tsv': 'n\n1\n' },
    path: '',
    message: /both be the table a/,
  },
  {
    rule: 'a file that is no database',
    files: { 'a.db': 'text' },
    path: 'a.db',
    message: /not a valid DuckDB database/,
  },
])('refuses $rule', async ({ files, path, message }) => {
  const error = await failureOf(openDatabase(`duckdb:${join(folderWith(files), path)}`));
  expect(error).toMatchObject({ name: 'DatabaseError', message: expect.stringMatching(message) });
});

test("the caller's instance stays open", async () => {
  const instance = await DuckDBInstance.create();
  const database = await duckdb({ instance });
  await database.execute('create table t as select 7');
  await database.close();
  expect(await rows(await opened(duckdb({ instance })), 'from t')).toEqual([[7]]);
});

test('groups under a filter that is an OR across two joined tables', async () => {
  const instance = await DuckDBInstance.create(':memory:', { disabled_optimizers: 'top_n' });
  const database = await duckdb({ instance });
  onTestFinished(() => database.close());
  await (await instance.connect()).run(`
    create table region as select i::int as id, ['North', 'South', 'West', 'No Country'][i % 4 + 1] as name from range(13) t(i);
    create table shop as select i::int as id, (i % 13)::int as region, ['Kiosk', 'Large Supermarket', 'Stall'][i % 3 + 1] as kind from range(25) t(i);
    create table sale as select (i % 25 + 2)::int as shop from range(400) t(i)`);

  const groups = `select region.name, shop.kind, count(*)
    from sale join shop on sale.shop = shop.id join region on shop.region = region.id
    where (region.name = 'North' and shop.kind = 'Kiosk') or (region.name = 'South' and shop.kind = 'Stall')
    group by 1, 2`;
  // Shops 12 and 21 are kiosks in the north, 5 and 14 stalls in the south, and each has 16 sales.
  expect((await rows(database, groups)).toSorted()).toEqual([
    ['North', 'Kiosk', 32],
    ['South', 'Stall', 32],
  ]);
  expect(await rows(database, "select current_setting('disabled_optimizers') like '%top_n%'")).toEqual([[true]]);
});

test('lists the tables of the whole search path, and finds their keys', async () => {
  const database = await opened(openDatabase('duckdb::memory:', { maxConnections: 1 }));
  await database.execute(`create schema a; create schema b; create schema c;
    create table a.shared (v integer); create table b.shared (v integer primary key);
    create table a.own (id integer primary key); create table c.unseen (v integer); set search_path = 'b,a'`);
  expect((await database.tables()).map(({ schema, name }) => `${schema}.${name}`)).toEqual(['a.own', 'b.shared']);
  expect((await database.keys({ name: 'own' })).primaryKey).toEqual(['id']);
  expect((await database.keys({ name: 'shared' })).primaryKey).toEqual(['v']);
});
