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
