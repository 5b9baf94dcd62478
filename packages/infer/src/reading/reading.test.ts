import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { useFolders } from '../../test/folders.ts';
import { Reading } from './data-file.ts';
import { readGrids } from './read-grids.ts';
import { readTable } from './read-table.ts';

const folderOf = useFolders();
const wording = (option, value) => `--${option} ${/^\w+$/.test(value) ? value : JSON.stringify(value)}`;

async function read(content, settings = {}, isShared = true) {
  const reading = new Reading({ path: join(folderOf({ data: content }), 'data'), ...settings }, wording, isShared);
  const [grid] = (await readGrids(reading)).values();
  const table = await readTable(grid!, reading);
  const values = [];
  for await (const batch of table.batches()) values.push(...batch);
  const names = table.columns.map(({ definition }) => definition.name);
  const rows = values.map((row) =>
    row.map((value, index) => (table.columns[index]!.type === 'number' && value !== null ? Number(value) : value)),
  );
  return { lines: [names, ...rows], notes: reading.notes.join('\n'), settled: table.settled };
}

/** The values of the column `name`, in a file that has one other column. */
async function column(name, cells) {
  const lines = [name, ...cells].map((cell, index) => `${index === 0 ? 'Town' : 'Oslo'},"${cell}"`);
  return (await read(lines.join('\n'))).lines.slice(1).map(([, value]) => value);
}

describe('a file saved another way reads the same', () => {
  const header = 'Day,Town,Zip,Amount';
  const body = ['2024-01-31,Köln,01067,1200.5', '2024-02-01,L’Aquila,67100,-7', '2024-03-02,Oslo,00150,30.25'];
  const clean = [header, ...body].join('\n');
  const lines = [
    ['Day', 'Town', 'Zip', 'Amount'],
    ['2024-01-31', 'Köln', '01067', 1200.5],
    ['2024-02-01', 'L’Aquila', '67100', -7],
    ['2024-03-02', 'Oslo', '00150', 30.25],
  ];
  const western = (text) => Buffer.from(text.replace('’', '\x92'), 'latin1');

  test.each([
    { rule: 'clean', content: clean },
    { rule: 'a byte-order mark', content: `\ufeff${clean}` },
    { rule: 'UTF-16 with tabs', content: Buffer.from(`\ufeff${clean.replaceAll(',', '\t')}`, 'utf16le') },
    { rule: 'big-endian UTF-16 without a mark', content: Buffer.from(clean, 'utf16le').swap16() },
    { rule: 'windows-1252', content: western(clean), says: 'windows-1252, which gives "Köln" in line 2' },
    { rule: 'accents as separate characters', content: clean.normalize('NFD') },
    { rule: 'gzip', content: gzipSync(clean) },
    { rule: 'mixed line ends', content: `${header}\r${body[0]}\r\n${body[1]}\n${body[2]}\r\n` },
    { rule: 'decimal commas', content: clean.replaceAll(',', ';').replaceAll('.', ','), says: 'decimal comma' },
    { rule: 'a sep= line', content: `sep=~\n${clean.replaceAll(',', '~')}` },
    { rule: 'spaces round quotes', content: clean.replace(/[^,\n]+/g, ' "$&" ') },
    { rule: 'codes written as formulas', content: clean.replace(/,(\d{5}),/g, ',="$1",') },
    { rule: 'a separator at each end of line', content: clean.replace(/$/gm, ',') },
    { rule: 'empty rows', content: `\n${clean.replaceAll('\n', '\n,,,\n  \n')}\n\n` },
    { rule: 'a title', content: `Sales, by town\n\nMade on:,2024-04-01\n${clean}`, says: 'starts in line 4' },
    { rule: 'a title as wide as the table', content: `Sales,,,\n,,,\n${clean}`, says: 'starts in line 3' },
    { rule: 'groups above the names', content: `When,Where,Where,What\n${clean}`, says: 'starts in line 2' },
    { rule: 'units below the names', content: [header, ',,,(EUR)', ...body].join('\n'), says: 'units' },
    { rule: 'a dash for no unit', content: [header, ',,,-', ...body].join('\n'), says: 'units' },
    { rule: 'a repeated header', content: [header, body[0], header, body[1], body[2]].join('\n'), says: 'repeat' },
    { rule: 'a total', content: `${clean}\nTotal,,,1223.75`, says: 'total: line 5' },
    { rule: 'a total that is out of date', content: `${clean}\n,Grand Total,,999`, says: 'total: line 5' },
    { rule: 'a total without a label', content: `${clean}\n,,,1223.75`, says: 'total: line 5' },
    {
      rule: 'subtotals',
      content: [header, body[0], body[1], ',South Total,,1193.5', body[2], ',North Total,,30.25'].join('\n'),
      says: 'total: 2 lines',
    },
    { rule: 'a footnote', content: `${clean}\n\nSource: the tills`, says: 'note under the table' },
  ])('$rule', async ({ content, says = '' }) => {
    expect(await read(content)).toMatchObject({ lines, notes: expect.stringContaining(says) });
  });

  test('a workbook', async () => {
    const cellOf = (value) => (/^\d{4}-/.test(value) ? { value: new Date(value), format: 'dd/mm/yyyy' } : { value });
    const rows = [[{ value: 'Sales' }], [], ...lines.map((line) => line.map(cellOf))];
    expect((await read(await writeExcelFile(rows).toBuffer())).lines).toEqual(lines);
  });
});

test('a workbook is read as it looks, with merged labels and the zeros of a format', async () => {
  const code = (value) => ({ value, format: '000' });
  const rows = [
    ['Land', 'Branch', 'Units', 'Freight'],
    [{ value: 'Italy', rowSpan: 2 }, code(7), 1, { value: 50, rowSpan: 2 }],
    [null, code(120), 2, null],
  ];
  expect((await read(await writeExcelFile(rows).toBuffer())).lines.slice(1)).toEqual([
    ['Italy', '007', 1, 50],
    ['Italy', '120', 2, null],
  ]);
});

test('a formula that failed is told of', async () => {
  const parts = unzipSync(
    await writeExcelFile([
      ['Land', 'Units'],
      ['Italy', 1],
      ['Spain', 999],
    ]).toBuffer(),
  );
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = strToU8(strFromU8(parts[path]!).replace(/<c r="B3".*?<\/c>/, '<c r="B3" t="e"><v>#DIV/0!</v></c>'));
  const { lines, notes } = await read(Buffer.from(zipSync(parts)));
  expect([lines[2], notes]).toEqual([['Spain', null], 'Read as empty in "Units": "#ERROR!" (line 3).']);
});

describe('rows', () => {
  test.each([
    { rule: 'a line break and a quote in quotes', content: 'a,b\n"x\r\n""y""",1', rows: [['x\n"y"', 1]] },
    {
      rule: 'a quote inside a cell',
      content: 'a,b\n12" pipe,1\n"A" team,2',
      rows: [
        ['12" pipe', 1],
        ['"A" team', 2],
      ],
    },
    {
      rule: 'a firm called Total',
      content: 'a,b\nShell,5\nBP,6\nTotal,7',
      rows: [
        ['Shell', 5],
        ['BP', 6],
        ['Total', 7],
      ],
    },
    {
      rule: 'a total in a narrow table',
      content: 'a,b\nShell,5\nBP,6\nTotal,11',
      rows: [
        ['Shell', 5],
        ['BP', 6],
      ],
    },
    {
      rule: 'no header',
      content: 'Oslo,5.5\nRome,6',
      rows: [
        ['Oslo', 5.5],
        ['Rome', 6],
      ],
    },
    { rule: 'years as names', content: 'Town,2023,2024\nOslo,5,6', rows: [['Oslo', 5, 6]] },
    {
      rule: 'only texts, and an empty name',
      content: ',Land\nOslo,Norway\nRome,Italy',
      rows: [
        ['Oslo', 'Norway'],
        ['Rome', 'Italy'],
      ],
    },
    {
      rule: 'missing last cells',
      content: 'a,b,c\nx,1,2\ny,3',
      rows: [
        ['x', 1, 2],
        ['y', 3, null],
      ],
    },
    { rule: 'details above a narrow table', content: 'By,Ann\nRows,1\n\nTown,Amount\nOslo,5', rows: [['Oslo', 5]] },
    { rule: 'one column', content: 'Town\nOslo\nRome', rows: [['Oslo'], ['Rome']] },
  ])('$rule', async ({ content, rows }) => {
    expect((await read(content)).lines.slice(1)).toEqual(rows);
  });

  test('each column gets a name of its own', async () => {
    const { lines } = await read('Town,,Amount,amount,"Net\nsum "\nOslo,x,1,2,3');
    expect(lines[0]).toEqual(['Town', 'Column 2', 'Amount', 'amount 2', 'Net sum']);
  });
});

describe('cells', () => {
  test.each([
    { name: 'Amount', cells: ['1,234.5', '12,34,567', '-.5', '1e3'], values: [1234.5, 1234567, -0.5, 1000] },
    { name: 'Amount', cells: ['1.234,5', '1\u00a0234', '2.000'], values: [1234.5, 1234, 2000] },
    { name: 'Amount', cells: ['$1,200.00', '($3.50)', '-$4', '$ -', '5'], values: [1200, -3.5, -4, null, 5] },
    { name: 'Amount', cells: ['12,5 €', '3,00 €-', '−1 €'], values: [12.5, -3, -1] },
    { name: 'Amount', cells: ["1'234.50", '１２', 'n/a', '#DIV/0!', ''], values: [1234.5, 12, null, null, null] },
    { name: 'Share', cells: ['12.5%', '7 %'], values: [0.125, 0.07] },
    { name: 'Load', cells: ['12 kg', '7.5kg'], values: [12, 7.5] },
    { name: 'Load', cells: ['1.234', '5.678'], values: [1.234, 5.678] },
    { name: 'Branch', cells: ['007', '120'], values: ['007', '120'] },
    { name: 'Cost Centre', cells: ['0100', '4100'], values: ['0100', '4100'] },
    { name: 'Card', cells: ['12345678901234567890'], values: ['12345678901234567890'] },
    { name: 'Invoice No', cells: ['536365', '1E5', 'C536379'], values: ['536365', '1E5', 'C536379'] },
    { name: 'Land', cells: ['NA', 'NO', 'None'], values: ['NA', 'NO', 'None'] },
    { name: 'Paid', cells: ['TRUE', 'false'], values: [true, false] },
    { name: 'When', cells: ['01/02/2024', '13/02/2024'], values: ['2024-02-01', '2024-02-13'] },
    { name: 'When', cells: ['1/2/24 1:05 PM', '2/13/24'], values: ['2024-01-02 13:05:00', '2024-02-13'] },
    { name: 'When', cells: ['01.02.2024', '03.04.2024'], values: ['2024-02-01', '2024-04-03'] },
    { name: 'When', cells: ['31/01/24', '15/02/24', '20/03/24'], values: ['2024-01-31', '2024-02-15', '2024-03-20'] },
    { name: 'When', cells: ['24-01-31', '24-02-15', '24-03-20'], values: ['2024-01-31', '2024-02-15', '2024-03-20'] },
    {
      name: 'When',
      cells: ['5-Mar-24', 'March 6th, 2024', '7. März 2024'],
      values: ['2024-03-05', '2024-03-06', '2024-03-07'],
    },
    { name: 'When', cells: ['2024/3/5', '2024-03', 'Mar 2024'], values: ['2024-03-05', '2024-03-01', '2024-03-01'] },
    { name: 'When', cells: ['2024-03-05T23:30:00-05:00'], values: ['2024-03-05 23:30:00'] },
    { name: 'Date', cells: ['45322', '20240201'], values: ['2024-01-31', '2024-02-01'] },
    { name: 'Sales to date', cells: ['45322'], values: [45322] },
  ])('$name: $cells', async ({ name, cells, values }) => {
    expect(await column(name, cells)).toEqual(values);
  });

  test('a column that cannot tell the order of its dates takes that of its neighbour', async () => {
    const { lines, settled } = await read('Ordered,Shipped\n01/02/2024,01/13/2024');
    expect([lines[1], settled.dates]).toEqual([['2024-01-02', '2024-01-13'], 'mdy']);
  });
});

describe('a doubt names its place and the flag that settles it', () => {
  const moscow = Buffer.from('Town,Amount\n\xcc\xee\xf1\xea\xe2\xe0,1', 'latin1');
  const amounts = (last) => `Town,Amount\nOslo,1\nOslo,2\nOslo,3\nRome,${last}`;

  test.each([
    {
      content: 'Town,When\nOslo,01/02/2024',
      says: /line 2.*--dates dmy for 2024-02-01/,
      flags: { dates: 'mdy' },
      last: ['Oslo', '2024-01-02'],
    },
    {
      content: 'Town;Amount\nOslo;1.234',
      says: /line 2.*--decimal "," for 1234/,
      flags: { decimal: ',' },
      last: ['Oslo', 1234],
    },
    {
      content: moscow,
      says: /line 2.*--encoding.*windows-1251 "Москва"/,
      flags: { encoding: 'cp1251' },
      last: ['Москва', 1],
    },
    {
      content: amounts('about 4'),
      says: /line 5.*--empty "about 4"/,
      flags: { empty: ['about 4'] },
      last: ['Rome', null],
    },
    {
      content: 'Town,Amount\nOslo,$1\nRome,€2',
      says: /line 3.*--text Amount/,
      flags: { columns: { Amount: 'text' } },
      last: ['Rome', '€2'],
    },
    {
      content: 'Town,When\nOslo,13/02/2024\nRome,02/13/2024',
      says: /line 3.*line 2.*--text When/,
      flags: { columns: { When: 'text' } },
      last: ['Rome', '02/13/2024'],
    },
  ])('$says', async ({ content, says, flags, last }) => {
    await expect(read(content)).rejects.toThrow(says);
    expect((await read(content, flags)).lines.at(-1)).toEqual(last);
  });

  test.each([
    { content: Buffer.from('Town,Amount\n\xa3\xf3d\x9f,1', 'latin1'), says: 'windows-1250 "Łódź"' },
    { content: Buffer.from('Sex,Amount\n\xc4\xd0,1', 'latin1'), says: 'gbk "男"' },
    { content: '', says: 'It is empty' },
    { content: amounts('1,200'), says: /line 5: It has 3 cells where the table has 2/ },
    { content: amounts('"4'), says: /line 5: A quote opens here/ },
    {
      content: 'Town,When\nOslo,2024-01-01\nOslo,2024-01-02\nOslo,2024-01-03\nRome,2024-02-30',
      says: /line 5.*not a date/,
    },
    { content: '[{"town": "Oslo"}]', says: 'It is not CSV' },
    { content: Buffer.from('d0cf11e0a1b11ae1', 'hex'), says: 'Save it as .xlsx' },
    { content: 'PK\x03\x04 cut short', says: 'cannot be read as an .xlsx workbook' },
  ])('$says', async ({ content, says }) => {
    await expect(read(content)).rejects.toThrow(says);
  });
});

test.each([
  { rule: 'dates in the other order', content: 'When,Amount\n01/13/2024,1', says: '--dates dmy' },
  { rule: 'another decimal mark', content: 'When;Amount\n13/01/2024;1,5', says: '--decimal "."' },
  { rule: 'a renamed column', content: 'When,Sum\n13/01/2024,1', says: 'no column "Amount"' },
])('an edit does not change what was settled: $rule', async ({ content, says }) => {
  const { path: _, ...settled } = (await read('When,Amount\n13/01/2024,1.5')).settled;
  await expect(read(content, settled, false)).rejects.toThrow(says);
});
