import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { useFolders } from '../../test/folders.ts';
import { openDataFiles } from '../index.ts';

const folderOf = useFolders();

// More rows than fit in a piece of the file, and more different cells than a column keeps.
const COUNT = 26_000;
const LAST_LINE = COUNT + 2;
const SUM = (COUNT * (COUNT + 1)) / 2;
const moment = (index) => new Date(Date.UTC(2024, 0, 1, 0, index + 1)).toISOString().slice(0, 19);
const rows = Array.from({ length: COUNT }, (_, index) => `${index + 1},${moment(index)},Buyer ${index},${index + 1}`);
const fileEnding = (last) => ['Order ID,Sold At,Buyer,Amount', ...rows, last].join('\r\n');

async function read(content, select = 'sum(Amount)') {
  const { database, notes } = await openDataFiles(join(folderOf({ 'sales.csv': content }), 'sales.csv'));
  const { rows } = await database.execute(`select ${select} from sales`).finally(() => database.close());
  return { values: rows[0], notes: notes.join('\n') };
}

test.each([
  { rule: 'decimals', last: '0,2025-01-01,Ann,0.0625', sum: SUM + 0.0625, says: '' },
  { rule: 'a word for no value', last: '0,2025-01-01,Ann,n/a', sum: SUM, says: `"n/a" (line ${LAST_LINE})` },
  { rule: 'a total', last: `Total,,,${SUM}`, sum: SUM, says: `Left out as a total: line ${LAST_LINE}` },
  { rule: 'a total known by its sum', last: `,,,${SUM}`, sum: SUM, says: `Left out as a total: line ${LAST_LINE}` },
])('the last row of a large file has its say: $rule', async ({ last, sum, says }) => {
  const { values, notes } = await read(fileEnding(last));
  expect(Number(values[0])).toBe(sum);
  expect(notes).toContain(says);
});

test.each([
  { last: '0,2025-01-01,Ann,five', says: '"five" in the column "Amount" is not a number' },
  { last: '0,2025-02-30T10:00:00,Ann,5', says: 'is not a date' },
  { last: '0,2025-01-01,Ann,5,5', says: 'It has 5 cells' },
  { last: '0,2025-01-01,"Ann,5', says: 'A quote opens here' },
])('a fault in the last row is refused with its line: $says', async ({ last, says }) => {
  await expect(read(fileEnding(last))).rejects.toThrow(new RegExp(`line ${LAST_LINE}: .*${says}`));
});

test('a late code keeps its zeros, and a cell of many lines stays whole, in a zipped file of a code page', async () => {
  const story = `Zoë, "Z"${'\nand so on'.repeat(30_000)}`;
  const text = fileEnding(`007,2025-01-01,"${story.replaceAll('"', '""')}",1`);
  const select = 'min("Order ID"), max(Buyer), count(distinct "Sold At")::int';
  const { values } = await read(gzipSync(Buffer.from(text, 'latin1')), select);
  expect(values).toEqual(['007', story, COUNT + 1]);
});
