import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { FERRY_SCHEMA, ferryProject } from '../../test/ferry.ts';

const { folder, write, run } = ferryProject();
const NOTES = 'SELECT [Cars] ON 0, [Note].Children ON 1 FROM Trips';

describe('query', () => {
  test('reads standard input, and takes a role', async () => {
    const { stdout } = await run(['query', '--role', 'Mallaig', '--format', 'csv'], 'SELECT [Cars] ON 0 FROM Trips;\n');
    expect(stdout).toBe('Cars\n5\n');
  });

  test('takes the attributes that row filters read', async () => {
    const role =
      '<Role name="Ports"><SchemaGrant access="all"/><RowFilter table="trips" column="port" attribute="port"/></Role>';
    write('ports.xml', FERRY_SCHEMA.replace('</Schema>', `${role}$&`));
    const flags = [
      '--schema',
      'ports.xml',
      '--database',
      'duckdb:trips.csv',
      '--role',
      'Ports',
      '--attribute',
      'port=Oban',
      '--attribute',
      'port=Uig',
    ];
    const { stdout } = await run(['query', ...flags, '--format', 'csv'], 'SELECT [Cars] ON 0 FROM Trips');
    expect(stdout).toBe('Cars\n1234\n');
  });

  test('reads a UTF-16 file, and takes a locale and parameters', async () => {
    write('q.mdx', Buffer.from('\ufeffSELECT FROM Trips WHERE Parameter("p", [Port], [Port].[Mallaig])', 'utf16le'));
    const { stdout } = await run([
      'query',
      '--file',
      'q.mdx',
      '--locale',
      'de_DE',
      '--param',
      'p=[Port].[Oban]',
      '--format',
      'mondrian',
    ]);
    expect(stdout).toBe('Axis #0:\n{[Port].[Oban]}\n1.234\n');
  });

  test('keeps data from becoming Markdown', async () => {
    const { stdout } = await run(['query', NOTES, '--format', 'markdown']);
    expect(stdout).toBe('| Note | Cars |\n| --- | ---: |\n| =1+1 | 1,200 |\n| a\\|\\<b\\> | 39 |\n');
  });

  test('writes a workbook in which a formula is text', async () => {
    await run(['query', NOTES, '--output', 'notes.xlsx']);
    expect(await readSheet(join(folder, 'notes.xlsx'))).toEqual([
      ['Note', 'Cars'],
      ['=1+1', 1200],
      ['a|<b>', 39],
    ]);
  });

  test('drills through', async () => {
    const { stdout } = await run([
      'query',
      'DRILLTHROUGH SELECT FROM Trips WHERE [Port].[Mallaig]',
      '--format',
      'json',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      columns: [{ name: 'Port' }, { name: 'Note' }, { name: 'Cars' }],
      rows: [['Mallaig', 'a|<b>', 5]],
    });
  });

  test('without a statement it says how to give one', async () => {
    expect(await run(['query'])).toMatchObject({ status: 2, stderr: expect.stringContaining('--file') });
  });
});

test('describe lists what the role may see', async () => {
  const { stdout } = await run(['describe', '--role', 'Mallaig']);
  expect(stdout).toBe('Trips\n  Measures\n    [Measures].[Cars]  sum\n  Hierarchies\n    [Port]             Port\n');
});

test('format rewrites the files that parse, and leaves the others', async () => {
  write('good.mdx', 'select -- why\nfrom   Trips');
  write('bad.mdx', 'select (');
  expect(await run(['format', '--check', 'good.mdx'])).toMatchObject({ status: 1, stdout: 'good.mdx\n' });

  const { status, stderr } = await run(['format', '--write', 'bad.mdx', 'good.mdx']);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  expect([status, read('bad.mdx'), read('good.mdx')]).toEqual([1, 'select (', 'SELECT -- why\nFROM Trips\n']);
  expect(stderr).toMatch(/MDX_SYNTAX.*bad\.mdx/);
});
