import { join } from 'node:path';
import { rowsOf } from '@cubewright/dialects';
import { expect, onTestFinished, test } from 'vitest';
import { useFolders } from '../test/folders.ts';
import { inferSchema, openDataFiles } from './index.ts';

const folderOf = useFolders();
const sales = (text) => join(folderOf({ 'sales.csv': text }), 'sales.csv');

async function open(...args) {
  const data = await openDataFiles(...args);
  onTestFinished(() => data.database.close());
  return data;
}

async function columnOf({ database }, table, name) {
  const columns = [{ expression: { kind: 'column', table: 't', name } }];
  return rowsOf(await database.query({ columns, from: { kind: 'table', name: table, alias: 't' } })).flat();
}

test('a folder of files becomes a cube with a joined dimension', async () => {
  const folder = folderOf({
    'orders.csv': 'shop_id,amount\n1,5\n2,7\n1,9\n',
    'shops.csv': 'shop_id,town\n1,Oslo\n2,Rome\n',
  });
  const { schema } = await inferSchema(await open(folder), { name: 'Trade' });
  expect(schema).toMatchObject({ name: 'Trade', cubes: [{ name: 'orders' }] });
  expect(schema.cubes[0].measures).toContainEqual(expect.objectContaining({ column: 'amount', aggregator: 'sum' }));
  expect(schema.cubes[0].dimensions).toContainEqual(expect.objectContaining({ foreignKey: 'shop_id' }));
});

test('what was decided about a file reads the next one the same way', async () => {
  const first = await open(sales('town;amount\nOslo;1,5\nRome;2,25\n'));
  expect(first.notes.join()).toContain('decimal comma');
  const next = await open({ later: { ...first.files.sales, path: sales('town;amount\nOslo;1,234\n') } });
  expect((await columnOf(next, 'later', 'amount')).map(Number)).toEqual([1.234]);
});

test('a doubt is refused with the option that settles it', async () => {
  const path = sales('day,amount\n01/02/2024,1\n03/04/2024,2\n');
  await expect(openDataFiles(path)).rejects.toMatchObject({
    code: 'CONFIG_DATA_FILE',
    message: expect.stringContaining('the option `dates: "dmy"` for 2024-02-01'),
  });
  expect((await open(path, { dates: 'dmy' })).files.sales.dates).toBe('dmy');
});

test('an option that names no column suggests the nearest', async () => {
  const { database } = await open(sales('town,amount\nOslo,1\n'));
  await expect(inferSchema(database, { measure: ['amuont'] })).rejects.toMatchObject({
    code: 'CONFIG_USAGE',
    suggestions: ['amount'],
  });
});
