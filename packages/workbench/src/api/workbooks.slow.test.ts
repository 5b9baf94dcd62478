// Workbooks, as a spreadsheet shows them. `.ci/office` installs LibreOffice, and where CUBEWRIGHT_TEST_OFFICE names it these
// tests cannot be skipped.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { parseStatement } from '@cubewright/mdx-parser';
import { sheetOfResult } from '@cubewright/query';
import { toXlsx } from '@cubewright/query/xlsx';
import { expect, onTestFinished, test } from 'vitest';
import { STAR, useCatalogs } from '../../test/fixture.ts';

const office =
  process.env.CUBEWRIGHT_TEST_OFFICE ?? (spawnSync('which', ['soffice']).status === 0 ? 'soffice' : undefined);

/** Separated by `|`, in UTF-8 and English, as shown, and a file for each sheet. */
const AS_SHOWN = 'csv:Text - txt - csv (StarCalc):124,34,76,1,,1033,false,true,true,false,false,-1';

/** Opens the workbooks, and gives a reader of their sheets. */
async function openInOffice(workbooks: Record<string, Blob>) {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-office-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = Object.keys(workbooks).map((name) => `${name}.xlsx`);
  for (const [name, blob] of Object.entries(workbooks)) {
    writeFileSync(join(folder, `${name}.xlsx`), Buffer.from(await blob.arrayBuffer()));
  }
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  await promisify(execFile)(office, [profile, '--headless', '--convert-to', AS_SHOWN, ...files], {
    cwd: folder,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  return (name, sheet) =>
    readFileSync(join(folder, `${name}-${sheet}.csv`), 'utf8')
      .trimEnd()
      .split('\n');
}

const { catalogs, handlerWith, sql } = useCatalogs();

test.skipIf(office === undefined)('LibreOffice shows formats, filters and text as they were meant', async () => {
  const formats = [
    [1234.5, 'Currency', '$1,234.50'],
    [-1234.5, 'Currency', '($1,234.50)'],
    [0.256, 'Percent', '25.60%'],
    [0.256, '|0.0%|style=red', '25.6%'],
    [1234.4, 'CHF #,##0', 'CHF 1,234'],
    [1234.4, '#,##0 €', '1,234 €'],
    [-5, '+0;-0;\\n\\i\\l', '-5'],
    [0, '+0;-0;\\n\\i\\l', 'nil'],
    [2500000, '0.0,,\\M', '2.5M'],
    [7, '0 \\<\\&\\>', '7 <&>'],
    ["'=1+1'", '', '=1+1'],
  ];
  const mdx = `WITH ${formats.map(([value, format], at) => `MEMBER [Measures].[M${at}] AS (${value}), FORMAT_STRING = "${format}"`).join(' ')}
    SELECT {${formats.map((_, at) => `[Measures].[M${at}]`)}} ON 0 FROM [Sales] WHERE [Time].[2024].[Q1]`;
  const sheet = sheetOfResult(await catalogs.Larkspur.query(mdx), { statement: parseStatement(mdx) });

  const query = {
    cube: 'Orders',
    measures: ['Revenue'],
    by: ['[Geography].[Country]'],
    annotate: true,
    format: 'xlsx',
  };
  const response = await handlerWith()(
    new Request('http://localhost/api/v1/select', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...query, filters: [{ field: '[Product]', in: ['Guitars'] }] }),
    }),
  );

  const shown = await openInOffice({ result: await toXlsx(sheet), select: await response.blob() });
  expect(shown('result', 'Sheet1')[1].split('|')).toEqual(formats.map(([, , text]) => text));
  expect(shown('result', 'About').slice(0, 2)).toEqual(['Cube|Sales', 'Filter: Time|2024 / Q1']);

  const revenues = await sql(
    `SELECT country, sum(revenue)::double FROM ${STAR} WHERE department = 'Guitars' GROUP BY 1`,
  );
  const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  const [names, ...rows] = shown('select', 'Sheet1');
  expect(names).toBe('Country|Revenue|Filter: [Product]');
  expect(rows.sort()).toEqual(revenues.map(([name, sum]) => `${name}|${dollars.format(sum)}|Guitars`).sort());
});
