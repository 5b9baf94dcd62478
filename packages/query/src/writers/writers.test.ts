import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';
import { toXlsx } from './xlsx.ts';

const sheetOf = (cells) => ({ names: ['A'], headings: 0, rows: cells.map((cell) => [cell]) });

test.each([
  ['=1+1', `'=1+1`],
  [' @a', `' @a`],
  ['＋1', `'＋1`],
  ['-1+2', `'-1+2`],
  ['-1.5', '-1.5'],
  [-2, '-2'],
  ['a;=1', '"a;=1"'],
  ['a "b",\r\nc', '"a ""b"",\r\nc"'],
  ['a\u001b\rb', 'a\ufffd b'],
  [null, '""'],
])('CSV writes %j as %s', (value, field) => {
  expect(toCsv(sheetOf([{ value }]))).toBe(`A\n${field}\n`);
});

test('a workbook keeps the type of each value, and text as text', async () => {
  const cells = [
    { value: '=1+1' },
    { value: '<a> & \u0001b' },
    { value: 0.125, formatString: '|0.0%|style=red' },
    { value: 7, formatString: 'yes/no' },
    { value: true },
    { value: '2024-03-09T12:00:00', isDate: true },
  ];
  const bytes = Buffer.from(await (await toXlsx(sheetOf(cells))).arrayBuffer());
  expect((await readSheet(bytes)).flat()).toEqual([
    'A',
    '=1+1',
    '<a> & b',
    0.125,
    7,
    true,
    new Date('2024-03-09T12:00:00Z'),
  ]);
});

test('a text that a cell cannot hold is refused, not cut short', async () => {
  await expect(toXlsx(sheetOf([{ value: 'a'.repeat(40_000) }]))).rejects.toMatchObject({ code: 'CONFIG_OUTPUT' });
});
