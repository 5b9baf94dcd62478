import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { cubewright, start } from '../../test/cubewright.ts';

const folder = mkdtempSync(join(tmpdir(), 'cubewright-query-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const tickets = file(
  'tickets.csv',
  `yr,half,town,remark,seats,price
2024,H1,Oslo,=1+1,1000,10.5
2024,H2,Oslo,"a, ""b""",200,20
2025,H1,Oslo,red\u001b[31m\u009b,30,30
2025,H1,東京,=1+1,4,40
`,
);

const schemaText = `<Schema name="Theatre">
  <Cube name="Tickets">
    <Table name="tickets"/>
    <Dimension name="Season">
      <Hierarchy hasAll="true"><Level name="Year" column="yr" type="Integer"/><Level name="Half" column="half"/></Hierarchy>
    </Dimension>
    <Dimension name="Town"><Hierarchy hasAll="true"><Level name="Town" column="town"/></Hierarchy></Dimension>
    <Dimension name="Remark"><Hierarchy hasAll="true"><Level name="Remark" column="remark"/></Hierarchy></Dimension>
    <Measure name="Seats" column="seats" aggregator="sum" formatString="#,##0"/>
    <Measure name="Price" column="price" aggregator="max" formatString="|0.00|style=red"/>
  </Cube>
</Schema>`;
const schemaFile = file('theatre.xml', schemaText);

function queryArgs(mdx, { schema = schemaFile, database = `duckdb:${tickets}`, format = 'table' } = {}) {
  return ['query', '--schema', schema, '--database', database, '--format', format, mdx];
}

const nested = `
  SELECT [Season].Children * {[Measures].[Seats], [Measures].[Price]} ON 0, [Town].Members ON 1
  FROM [Tickets]`;

describe('results', () => {
  test('--annotate adds the levels and the filters after the usual columns', async () => {
    const mdx = 'SELECT [Season].[2025] ON 0, [Town].Members ON 1 FROM [Tickets] WHERE [Measures].[Seats]';
    const { stdout } = await cubewright([...queryArgs(mdx, { format: 'csv' }), '--annotate']);
    expect(stdout).toBe(
      'Town,2025,Town level,Measure\nAll Towns,34,All,Seats\nOslo,30,Town,Seats\n東京,4,Town,Seats\n',
    );
  });

  test.each([
    {
      rule: 'a table nests column headings, indents rows and lines up wide characters',
      mdx: nested,
      output: `
          │     2024      │     2025
Town      │ Seats │ Price │ Seats │ Price
──────────┼───────┼───────┼───────┼──────
All Towns │ 1,200 │ 20.00 │    34 │ 40.00
  Oslo    │ 1,200 │ 20.00 │    30 │ 30.00
  東京    │       │       │     4 │ 40.00`,
    },
    {
      rule: 'a third axis is an outer row heading, and clashing captions gain their parents',
      mdx: 'SELECT [Measures].[Seats] ON 0, [Season].[Half].Members ON 1, [Town].Children ON 2 FROM [Tickets]',
      output: `
Town │ Season    │ Seats
─────┼───────────┼──────
Oslo │ 2024 / H1 │ 1,000
     │ 2024 / H2 │   200
     │ 2025 / H1 │    30
東京 │ 2024 / H1 │
     │ 2024 / H2 │
     │ 2025 / H1 │     4`,
    },
    {
      rule: 'no axes give one value, and control characters are shown, not obeyed',
      mdx: 'SELECT FROM [Tickets] WHERE [Remark].LastChild',
      output: '\n30\n\nRemark: red�[31m�',
    },
    {
      rule: 'an empty result says so',
      mdx: 'SELECT {} ON 0 FROM [Tickets]',
      output: '\n(no cells)',
    },
    {
      rule: 'CSV has one header and plain values',
      mdx: nested,
      format: 'csv',
      output: `
Town,2024 / Seats,2024 / Price,2025 / Seats,2025 / Price
All Towns,1200,20,34,40
Oslo,1200,20,30,30
東京,,,4,40`,
    },
    {
      rule: 'CSV keeps formulas as text and negative numbers as numbers',
      mdx: `WITH MEMBER [Measures].[@Less] AS -[Measures].[Seats] MEMBER [Measures].[Text] AS "-A1"
        SELECT {[Measures].[@Less], [Measures].[Text]} ON 0, [Remark].Children ON 1 FROM [Tickets]`,
      format: 'csv',
      output: `
Remark,'@Less,Text
'=1+1,-1004,'-A1
"a, ""b""",-200,'-A1
red�[31m�,-30,'-A1`,
    },
  ])('$rule', async ({ mdx, format, output }) => {
    expect(await cubewright(queryArgs(mdx, { format }))).toEqual({
      stdout: `${output.slice(1)}\n`,
      stderr: '',
      status: 0,
    });
  });

  test('JSON keeps every character, escaped', async () => {
    const mdx = `WITH MEMBER [Measures].[Huge] AS 1 / 0
      SELECT {[Measures].[Seats], [Measures].[Huge]} ON 0 FROM [Tickets] WHERE [Remark].LastChild`;
    const { stdout } = await cubewright(queryArgs(mdx, { format: 'json' }));

    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    expect(JSON.parse(stdout)).toMatchObject({
      cube: 'Tickets',
      slicer: { tuples: [[{ name: 'red\u001b[31m\u009b', level: '[Remark].[Remark]', depth: 1 }]] },
      axes: [{ hierarchies: ['[Measures]'], tuples: [[{ name: 'Seats' }], [{ name: 'Huge' }]] }],
      cells: [{ value: 30, formatted: '30' }, { value: 'Infinity' }],
    });
  });

  test('a closed pipe ends the command quietly', async () => {
    const child = start(queryArgs(nested));
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
  });
});

test('a warning goes to standard error and into the JSON, and is no failure', async () => {
  const mdx = 'WITH MEMBER x AS [Season].CurrentMember.Name SELECT x ON 0 FROM Tickets WHERE [Season].Children';
  const { stdout, stderr, status } = await cubewright(queryArgs(mdx, { format: 'json' }));
  expect(stderr).toMatch(/^Warning: MDX_COMPOUND_CURRENT_MEMBER at 1:18: /);
  expect(JSON.parse(stdout).warnings).toMatchObject([{ code: 'MDX_COMPOUND_CURRENT_MEMBER', span: { start: 17 } }]);
  expect(status).toBe(0);
});

describe('mistakes', () => {
  test('a misspelt name is underlined, with the nearest name', async () => {
    const { stdout, stderr, status } = await cubewright(queryArgs('SELECT [Measures].[Seat] ON 0 FROM [Tickets]'));
    expect({ stdout, status }).toEqual({ stdout: '', status: 1 });
    expect(stderr.split('\n')).toEqual([
      expect.stringMatching(/^MDX_UNKNOWN_MEMBER at 1:19: .*Did you mean .*\[Seats\]/),
      '  SELECT [Measures].[Seat] ON 0 FROM [Tickets]',
      '                    ^^^^^^',
      '',
    ]);
  });

  test('each error of a schema is shown in its file', async () => {
    const schema = file('wrong.xml', schemaText.replace('"sum"', '"summ"').replace('"max"', '"maxx"'));
    const { stderr, status } = await cubewright(queryArgs(nested, { schema }));
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^SCHEMA_\w+ at 9:\d+ in .*wrong\.xml: .*Did you mean .*sum.*\n.*"summ".*\n +\^+\nSCHEMA_\w+ at 10:/,
    );
  });

  test('a missing schema file is named', async () => {
    expect(await cubewright(queryArgs(nested, { schema: 'nowhere.xml' }))).toEqual({
      stdout: '',
      stderr: 'CONFIG_SCHEMA_FILE: The schema nowhere.xml cannot be read: there is no such file.\n',
      status: 1,
    });
  });

  test('a missing database file is not created', async () => {
    const path = join(folder, 'missing.duckdb');
    const answer = await cubewright(queryArgs(nested, { database: `duckdb:${path}` }));
    expect(answer).toEqual({ stdout: '', stderr: expect.stringMatching(/^DATABASE_CONNECTION: .*\n$/), status: 1 });
    expect(existsSync(path)).toBe(false);
  });

  test('a failed cell leaves the others, and is explained', async () => {
    const mdx = `WITH MEMBER [Measures].[Loop] AS [Measures].[Loop] + 1
      SELECT {[Measures].[Seats], [Measures].[Loop]} ON 0 FROM [Tickets]`;
    expect(await cubewright(queryArgs(mdx, { format: 'csv' }))).toEqual({
      stdout: 'Seats,Loop\n1234,#ERROR\n',
      stderr: expect.stringMatching(/^MDX_/),
      status: 3,
    });
  });
});

describe('explain', () => {
  const mdx = 'SELECT [Measures].[Seats] ON 0, NON EMPTY [Town].Children ON 1 FROM [Tickets]';
  const args = (format) => queryArgs(mdx, { format }).with(0, 'explain');

  test('prints the calc tree and each statement with its rows', async () => {
    const { stdout, status } = await cubewright(args('text'));
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Tickets: 2 cells in /);
    expect(stdout).toMatch(/ROWS\n└─ NON EMPTY.*\n {3}└─ Children/);
    expect(stdout).toMatch(/cells: 2 rows in .*\n {4}select .*sum\(/);
  });

  test('sends no SQL with --warm', async () => {
    const { stdout } = await cubewright([...args('json'), '--warm']);
    expect(JSON.parse(stdout)).toMatchObject({ cellCount: 2, statements: [], cache: { hits: 1 } });
  });
});
