import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rowsOf } from '@cubewright/dialects';
import { expect, test } from 'vitest';
import { useFolders } from '../../test/folders.ts';
import { openDataFiles } from '../index.ts';

const folderOf = useFolders();

async function read(files, options) {
  const { database, doubts, notes, files: settled } = await openDataFiles(files, options);
  const argument = { kind: 'column', table: 't', name: 'Revenue' };
  const columns = [{ expression: { kind: 'aggregate', function: 'sum', argument } }];
  const result = await database.query({ columns, from: { kind: 'table', name: 'sales', alias: 't' } });
  await database.close();
  return { sum: Number(rowsOf(result)[0][0]), doubts: doubts.join('\n'), notes, settled };
}

const wide = [
  'Date,Country,City,Product,Units,Revenue',
  '2024-01-15,France,Paris,Cello,1,1',
  '2024-03-02,France,Lyon,Flute,2,20',
  '2024-07-19,Japan,Osaka,Cello,1,300',
].join('\n');
const narrow = 'Firm,Revenue\nShell,1\nBP,20\nEni,300';
const raised = (text) => text.replace(',20\n', ',50\n');

test.each([
  { rule: 'a product called Total, with no date', row: ',France,Paris,Total Care Kit,4,1000.00', sum: 1321 },
  { rule: 'a product that ends in Total', row: ',France,Paris,Mint Total,9,1000', sum: 1321 },
  { rule: 'a sale that has the sums by chance', row: '2025-01-01,France,Paris,Total Care Kit,4,321', sum: 642 },
  { rule: 'a customer called Total, with a date', row: '2025-01-01,France,Paris,Total,4,321', sum: 642 },
  { rule: 'a total that is out of date', row: 'Total,,,,7,999', sum: 321 },
  { rule: 'a total with more words', row: ',Total of all shops,,,7,999', sum: 321 },
  { rule: 'a subtotal that is out of date', row: ',Japan,Osaka Total,,7,999', sum: 321 },
  { rule: 'a total beside a sale with no date', row: ',Japan,Osaka,Cello,1,4000\n,Total,,,4,321', sum: 4321 },
])('appended: $rule', async ({ row, sum }) => {
  const path = join(folderOf({ 'sales.csv': wide }), 'sales.csv');
  const { settled } = await read(path);
  writeFileSync(path, `${wide}\n${row}`);
  expect(await read(settled)).toMatchObject({ sum, doubts: '' });
});

test.each([
  { rule: 'a total', before: `${wide}\nTotal,,,,4,321`, sum: 351, doubt: /^$/ },
  { rule: 'a total in a narrow table', before: `${narrow}\nTotal,321`, sum: 351, doubt: /do not add up to it: line 5/ },
  { rule: 'a total without a label', before: `${wide}\n,,,,,321`, sum: 351, doubt: /do not add up to it: line 5/ },
  { rule: 'a total with a date', before: `${wide}\n2024-12-31,Total,,,,321`, sum: 351, doubt: /do not add up/ },
  { rule: 'a product called Total', before: `${wide}\n,Japan,Osaka,Total,9,351`, sum: 702, doubt: /Kept as data/ },
  { rule: 'a firm called Total', before: `${narrow}\nTotal,351`, sum: 702, doubt: /Kept as data: line 5/ },
])('a change above $rule leaves it what it was', async ({ before, sum, doubt }) => {
  const path = join(folderOf({ 'sales.csv': before }), 'sales.csv');
  const { settled } = await read(path);
  writeFileSync(path, raised(before));
  expect(await read(settled)).toMatchObject({ sum, doubts: expect.stringMatching(doubt) });
});

test.each([
  { verdict: 'data', sum: 328, doubts: '' },
  { verdict: 'total', sum: 321, doubts: expect.stringContaining('do not add up') },
])('the user settles a doubt as $verdict', async ({ verdict, sum, doubts }) => {
  const path = join(folderOf({ 'sales.csv': `${narrow}\nTotal,7` }), 'sales.csv');
  expect(await read({ sales: { path, rowLabels: { Total: verdict } } })).toMatchObject({ sum, doubts });
});

test('a doubt is told when the table comes from its copy too', async () => {
  const text = `Firm,Revenue\n${'Llanfairpwllgwyngyll by the sea,1.5\n'.repeat(16_000)}Total,7\nEni,n/a`;
  const copyFolder = folderOf({ 'sales.csv': text });
  const files = { sales: join(copyFolder, 'sales.csv') };
  const first = await read(files, { copyFolder });
  const second = await read(files, { copyFolder });
  expect(first.doubts).toContain('Kept as data: line 16002');
  // Only a reading of the file itself notes the n/a.
  expect([first.notes.length, second.notes, second.doubts]).toEqual([2, [first.doubts], first.doubts]);
});
