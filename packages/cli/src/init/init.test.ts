import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase } from '@cubewright/dialects';
import { describe, expect, onTestFinished, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { bin, cubewright } from '../../test/cubewright.ts';
import { eventually, useFolders, useServers, write } from '../../test/server.ts';

const folderOf = useFolders();
const serve = useServers();

const run = (cwd, ...args) => cubewright(args, [], { cwd });

async function init(files, ...args) {
  const cwd = folderOf(files);
  const { status, stdout, stderr } = await run(cwd, 'init', ...args);
  expect(status, stderr).toBe(0);
  return { cwd, stdout, stderr };
}

async function answer(cwd, mdx) {
  const { stdout, stderr } = await run(cwd, 'query', '--format', 'csv', mdx);
  expect(stderr).toBe('');
  return stdout.trim().split(/\r?\n/).slice(1);
}

test('the manual’s example gives what the manual shows', async () => {
  const page = readFileSync(new URL('../../../../docs/getting-started.md', import.meta.url), 'utf8');
  const [csv, , printed, command, pivot] = Array.from(page.matchAll(/^```\w+\n(.*?)^```/gms), ([, block]) => block);
  const { cwd, stdout, stderr } = await init({ 'sales.csv': csv }, 'sales.csv');
  expect({ stdout, stderr }).toEqual({ stdout: printed, stderr: '' });
  expect((await run(cwd, 'query', /'(.*)'/.exec(command!)![1])).stdout).toBe(pivot);
});

test('a file from a German spreadsheet, with odd characters in its names', async () => {
  const file = `O'Neil \${x}.csv`;
  const csv =
    'Umsätze\n\nTag;Ort [neu];St. "Nr";Measures;Betrag $\n01.02.2024;Köln;007;a;1.200,50\n03.04.2024;Bonn;008;b;7\nSumme;;;;1.207,50\n';
  const { cwd, stderr } = await init({ [file]: Buffer.from(csv, 'latin1') }, file, '--folder', 'out');
  expect(stderr).toMatch(/windows-1252[\s\S]*starts in line 3[\s\S]*total: line 6/);
  const rows = 'NON EMPTY [Tag].[Month].Members * [Ort [neu]]].Children * [St. "Nr"].Children * [Measures 2].Children';
  expect(await answer(join(cwd, 'out'), `SELECT [Measures].[Betrag $] ON 0, ${rows} ON 1 FROM [O'Neil \${x}]`)).toEqual(
    [expect.stringMatching(/2024-02,Köln,007,a,1200.5$/), expect.stringMatching(/2024-04,Bonn,008,b,7$/)],
  );
});

test.each([
  { language: 'sv_SE', towns: ['apple', 'Zug', 'Örebro'] },
  { language: 'de_DE', towns: ['apple', 'Örebro', 'Zug'] },
])('members sort as they do in $language, wherever the project is run', async ({ language, towns }) => {
  const cwd = folderOf({ 'tickets.csv': 'town,seats\nZug,1\nÖrebro,1\napple,1\n' });
  await cubewright(['init', 'tickets.csv'], [], { cwd, env: { LC_ALL: `${language}.UTF-8` } });
  expect(await answer(cwd, 'SELECT [Measures].[seats] ON 0, [town].Children ON 1 FROM [tickets]')).toEqual(
    towns.map((town) => `${town},1`),
  );
});

describe('several tables', () => {
  const sales = [
    ['product_id', 'store', 'units'],
    [1, 'Oslo', 1],
    [2, 'Oslo', 20],
    [3, 'Rome', 300],
    [1, 'Rome', 4000],
    [9, 'Rome', 50_000],
  ];
  const products = [
    ['id', 'name', 'family'],
    [1, 'Cello', 'Strings'],
    [2, 'Viola', 'Strings'],
    [3, 'Flute', 'Wind'],
  ];
  const csvOf = (rows) => rows.join('\n');

  test('CSV and Parquet files are joined, and facts without a row are told of', async () => {
    const cwd = folderOf({ 'sales.csv': csvOf(sales), 'products.csv': csvOf(products) });
    const database = await openDatabase('duckdb::memory:');
    const stores = "select * from (values ('Oslo', 'Norway'), ('Rome', 'Italy')) as stores(town, land)";
    await database.execute(`copy (${stores}) to '${join(cwd, 'shops.parquet')}'`).finally(() => database.close());

    const { stderr } = await run(cwd, 'init', 'products.csv', 'sales.csv', 'shops.parquet');
    expect(stderr).toContain('sales.product_id finds nothing in products for 1 row');
    expect(
      await answer(cwd, 'SELECT [Measures].[units] ON 0, [family].Members * [land].[Italy] ON 1 FROM [sales]'),
    ).toEqual(['All,Italy,54300', 'Strings,Italy,4000', 'Wind,Italy,300']);
  });

  test('the sheets of a workbook are joined, in a cube named after the file', async () => {
    const sheets = Object.entries({ products, Data: sales, About: [['Made by hand']] });
    const workbook = await writeExcelFile(sheets.map(([sheet, data]) => ({ sheet, data }))).toBuffer();
    const { cwd } = await init({ 'shop.xlsx': workbook }, 'shop.xlsx');
    expect(await answer(cwd, 'SELECT [Measures].[units] ON 0, [products].[Strings].Children ON 1 FROM [shop]')).toEqual(
      ['Cello,4001', 'Viola,20'],
    );
  });
});

describe('an edited file', () => {
  const total = 'SELECT [Measures].[seats] ON 0 FROM [tickets]';

  test('is read again by a running server and a running shell', async () => {
    const { cwd } = await init({ 'tickets.csv': 'town,seats\nOslo,1\nRome,20\n' }, 'tickets.csv');
    const server = await serve(['serve'], { cwd });
    const shell = spawn(process.execPath, [bin, 'shell'], { cwd });
    onTestFinished(() => void shell.kill());
    let screen = '';
    for (const stream of [shell.stdout, shell.stderr]) stream.on('data', (text) => (screen += text));

    shell.stdin.write(`${total};\n`);
    expect(await server.value(total)).toBe(21);
    await eventually(() => screen).toContain('21');

    write(cwd, { 'tickets.csv': 'town;seats\nOslo;1\nRome;20\nBern;300\n' });
    shell.stdin.write(`${total};\n`);
    await eventually(() => server.value(total)).toBe(321);
    await eventually(() => screen).toContain('321');

    write(cwd, { 'tickets.csv': 'town,seats\nOslo,many\n' });
    shell.stdin.write(`${total};\n`);
    await eventually(() => server.log.join()).toContain('is not a number');
    await eventually(() => screen).toContain('line 2: "many" in the column "seats" is not a number');
  });

  test('keeps its total row out, and each command tells that it no longer adds up', async () => {
    const { cwd } = await init({ 'tickets.csv': 'town,seats\nOslo,1\nRome,20\nTotal,21\n' }, 'tickets.csv');
    write(cwd, { 'tickets.csv': 'town,seats\nOslo,1\nRome,50\nTotal,21\n' });
    const warning = expect.stringMatching(/^warning: .*do not add up to it: line 4/);
    const answered = await run(cwd, 'query', '--format', 'csv', total);
    expect(answered).toEqual({ status: 0, stdout: expect.stringMatching(/^51\s*$/m), stderr: warning });
    expect((await run(cwd, 'validate')).stderr).toEqual(warning);
  });

  test('is not answered for by the copy that is kept of a large one', async () => {
    const large = (last) => `town,seats\n${'Llanfairpwllgwyngyll by the sea,1\n'.repeat(16_000)}Oslo,${last}\n`;
    const { cwd } = await init({ 'tickets.csv': large(1) }, 'tickets.csv');
    const copies = () => readdirSync(join(cwd, '.cubewright')).filter((name) => name.endsWith('.parquet'));
    const first = copies();
    expect([await answer(cwd, total), copies()]).toEqual([['16001'], first]);

    writeFileSync(join(cwd, 'tickets.csv'), large(2));
    expect(await answer(cwd, total)).toEqual(['16002']);
    expect(copies()).toEqual([expect.not.stringContaining(first[0]!)]);
  });
});

describe('nothing is lost', () => {
  const csv = 'town,seats\nOslo,1\n';

  test('a schema file that is there keeps its name and its text, and a second run is refused', async () => {
    const { cwd } = await init({ 'tickets.csv': csv, 'tickets.xml': 'mine' }, 'tickets.csv');
    expect(await run(cwd, 'init', 'tickets.csv')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--folder'),
    });
    expect(readdirSync(cwd)).toEqual(['cubewright.config.yaml', 'tickets-2.xml', 'tickets.csv', 'tickets.xml']);
    expect(readFileSync(join(cwd, 'tickets.xml'), 'utf8')).toBe('mine');
  });

  test.each([
    { args: ['dates.csv'], status: 1, says: '--dates dmy' },
    { args: ['missing.csv'], status: 1, says: 'there is no such file' },
    { args: ['tickets.csv', '--dimension', 'seat'], status: 2, says: 'Did you mean seats?' },
    { args: ['tickets.csv', 'duckdb::memory:'], status: 2, says: 'either one database or some files' },
  ])('init $args writes nothing', async ({ args, status, says }) => {
    const cwd = folderOf({ 'dates.csv': 'day,seats\n01/02/2024,1\n', 'tickets.csv': csv });
    expect(await run(cwd, 'init', ...args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(says) });
    expect(readdirSync(cwd)).toEqual(['dates.csv', 'tickets.csv']);
  });
});
