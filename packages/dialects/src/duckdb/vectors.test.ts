import { afterAll, expect, test } from 'vitest';
import { openDatabase, valueAt } from '../index.ts';

const database = await openDatabase('duckdb::memory:');
afterAll(() => database.close());

async function columnOf(type, literals, read) {
  const rows = literals.map((literal, index) => `(${index}, CAST(${literal} AS ${type}))`);
  const column = (name) => ({ kind: 'column', table: 't', name });
  const { columns } = await database.query({
    from: { kind: 'view', sql: `SELECT * FROM (VALUES ${rows}) AS v (place, item)`, alias: 't' },
    columns: [{ expression: column('item'), read }],
    orderBy: [{ expression: column('place') }],
  });
  return literals.map((_, row) => valueAt(columns[0], row));
}

const NUMERALS = ['0', '0.0001', '-0.0001', '429496.7296', '-429496.7297', '56294995342.1311', '-56294995342.1313'];

test.each(['DECIMAL(18, 4)', 'DECIMAL(38, 4)'])('reads %s on both sides of each word', async (type) => {
  expect(await columnOf(type, [...NUMERALS, 'NULL'], 'number')).toEqual([...NUMERALS.map(Number), null]);
});

test('reads a 128-bit integer whose low half is small', async () => {
  const literals = ['7', '-7', '18446744073709551623', '-18446744073709551623'];
  expect(await columnOf('HUGEINT', literals, 'number')).toEqual(literals.map(Number));
});

test.each(['value', 'each'])('reads short and long texts as %s', async (read) => {
  const texts = ['', 'a', 'a', 'twelve bytes', 'thirteen byte', 'Zürich', '東京都渋', '東京都渋谷'];
  expect(await columnOf('VARCHAR', [...texts.map((text) => `'${text}'`), 'NULL'], read)).toEqual([...texts, null]);
});

test.each(['SMALLINT', 'INTEGER', 'BIGINT', 'DECIMAL(4, 0)', 'DECIMAL(9, 2)'])('reads %s as keys', async (type) => {
  expect(await columnOf(type, ['0', '-9999', 'NULL', '9999'], 'value')).toEqual([0, -9999, null, 9999]);
});

test.each([
  { rule: 'of ASCII', word: 'a long enough text' },
  { rule: 'that are not', word: 'très long, ce 東京' },
])('reads many long texts $rule, among short ones and NULLs', async ({ word }) => {
  const texts = Array.from({ length: 9000 }, (_, at) => [`${word} ${at}`, null, `${at}`, word.repeat(at % 40)][at % 4]);
  const sql = `SELECT n, [concat('${word} ', n), NULL, concat(n), repeat('${word}', n % 40)][n % 4 + 1] AS item
    FROM range(9000) AS r (n)`;
  const column = (name) => ({ expression: { kind: 'column', table: 't', name } });
  const from = { kind: 'view', sql, alias: 't' };
  const select = { from, columns: [column('item')], orderBy: [column('n')] };
  const { columns } = await database.query(select);
  expect(texts.map((_, row) => valueAt(columns[0], row))).toEqual(texts);
  const streamed = [];
  for await (const { rows } of database.stream(select)) streamed.push(...rows.flat());
  expect(streamed).toEqual(texts);
});
