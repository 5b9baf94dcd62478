import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { useFolders } from '../../test/server.ts';
import { readQueryLogs } from './read-query-logs.ts';

const folderOf = useFolders();
const A = 'select {[Measures].[Revenue]} ON COLUMNS\nfrom [Sales]';
const B = 'select from [Café]';

async function read(files, asker?) {
  const warnings = [];
  const folder = folderOf(files);
  const names = Object.keys(files);
  const queries = await readQueryLogs(
    [names.length > 1 ? folder : join(folder, names[0])],
    (text) => warnings.push(text),
    asker,
  );
  return { queries, warnings, statements: queries.map(({ mdx }) => mdx) };
}

const logOf = (prefix) => `${prefix}1: ${A}\n\n${prefix}1: exec: 96 ms\n${prefix}2: ${B}\n\n${prefix}2: exec: 3 ms\n`;
const LOG = logOf('2025-03-01 09:30:00,120 DEBUG [mondrian.mdx] ');

describe('finds the statements', () => {
  test.each([
    { rule: "under log4j's usual pattern", files: { 'mondrian.log': LOG } },
    { rule: 'under its TTCC pattern', files: { 'a.log': logOf('412 [http-exec-3] DEBUG mondrian.mdx  - ') } },
    { rule: 'under its simple pattern', files: { 'a.log': logOf('DEBUG - ') } },
    { rule: 'under a pattern of the message alone', files: { 'a.log': logOf('') } },
    { rule: 'with Windows line ends and a mark', files: { 'a.log': `\ufeff${LOG.replaceAll('\n', '\r\n')}` } },
    { rule: 'in UTF-16', files: { 'a.log': Buffer.from(`\ufeff${LOG}`, 'utf16le') } },
    { rule: 'in a Windows code page', files: { 'a.log': Buffer.from(LOG, 'latin1') } },
    { rule: 'in a compressed log', files: { 'mondrian.log.1.gz': gzipSync(LOG) } },
    {
      rule: "among SQL and a stack's lines",
      files: {
        'a.log': `09:29:59,001 DEBUG [mondrian.sql] 7: Segment.load: executing sql [select 1 from t]
09:29:59,002 ERROR [Servlet] failed\njava.lang.Error\n\tat a.B.c(B.java:1)\n${LOG}`,
      },
    },
    {
      rule: "in Saiku's log",
      files: {
        'saiku.log': `09:30:02,004 INFO  [ThinQueryService] RUN#:3\tType:MDX:\n${A}
09:30:02,900 INFO  [ThinQueryService] RUN#:3\tSize: 1/1\tExecute:\t9ms
09:30:03,004 INFO  [OlapQueryService] runId:4\tType:QM:\n${B}\n`,
      },
    },
    {
      rule: "in a log of JSON's",
      files: { 'a.json': [A, B].map((mdx, index) => JSON.stringify({ message: `${index}: ${mdx}\n` })).join('\n') },
    },
    { rule: 'in a script', files: { 'a.mdx': `${A};\n\n${B};\n` } },
    { rule: 'in JSON Lines', files: { 'a.jsonl': `${JSON.stringify({ mdx: A })}\n\n${JSON.stringify({ mdx: B })}` } },
    {
      rule: "in a folder of Saiku's files, old and new",
      files: {
        'a/1.saiku': `<?xml version="1.0"?><Query name="q"><MDX>${A}</MDX></Query>`,
        // biome-ignore lint/suspicious/noTemplateCurlyInString: Saiku's placeholder
        'b.saiku': { mdx: 'select from [${cube}]', parameters: { cube: 'Café' } },
        'notes.txt': 'select from [Other]',
      },
    },
  ])('$rule', async ({ files }) => {
    expect((await read(files)).statements).toEqual([A, B]);
  });

  test('with an empty line inside a formula', async () => {
    const mdx = "with member [Measures].[X] as '1 +\n\n2'\nselect from [Sales]";
    expect((await read({ 'a.log': `DEBUG - 1: ${mdx}\n\nDEBUG - 1: exec: 1 ms\n` })).statements).toEqual([mdx]);
  });
});

describe('a statement is distinct', () => {
  const lines = (...entries) => ({ 'a.jsonl': entries.map((entry) => JSON.stringify(entry)).join('\n') });

  test.each([
    { rule: 'not by layout or comments', other: { mdx: 'select /* again */\n from [Café]' }, counts: [2] },
    { rule: 'by a space in a name', other: { mdx: 'select from [Café ]' }, counts: [1, 1] },
    { rule: 'by its role', other: { mdx: B, role: 'Analyst' }, counts: [1, 1] },
    { rule: 'by its locale', other: { mdx: B, locale: 'de-DE' }, counts: [1, 1] },
    { rule: 'by its parameters', other: { mdx: B, parameters: { Year: 2024 } }, counts: [1, 1] },
  ])('$rule', async ({ other, counts }) => {
    expect((await read(lines({ mdx: B }, other))).queries.map(({ count }) => count)).toEqual(counts);
  });

  test('after the default role is filled in', async () => {
    const { queries } = await read(lines({ mdx: B }, { mdx: B, role: 'A' }, { mdx: B, role: 'B' }), { role: ['A'] });
    expect(queries).toMatchObject([
      { role: ['A'], count: 2, source: expect.stringMatching(/a\.jsonl:1$/) },
      { role: 'B', count: 1, source: expect.stringMatching(/a\.jsonl:3$/) },
    ]);
  });
});

describe('a mistake', () => {
  test.each([
    { files: { 'a.log': 'DEBUG - nothing here\n' }, message: /has no query/ },
    { files: { 'a.jsonl': `{"mdx":"a"}\n{"mdx":` }, message: /Line 2 of .*a\.jsonl/ },
    { files: { 'a.jsonl': '{"mdx":"a","role":7}' }, message: /Line 1 of .* has a wrong "role"/ },
    { files: { 'a.saiku': '<Query><MDX>' }, message: /not well-formed XML/ },
    { files: { 'a.log.gz': 'not compressed' }, message: /a\.log\.gz cannot be read/ },
  ])('is told as $message', async ({ files, message }) => {
    await expect(read(files)).rejects.toMatchObject({ code: 'CONFIG_FILE', message: expect.stringMatching(message) });
  });

  test('in one file of a folder is a warning, if it only lacks a query', async () => {
    const { statements, warnings } = await read({ 'a.mdx': B, 'b.saiku': {} });
    expect({ statements, warnings }).toEqual({
      statements: [B],
      warnings: [expect.stringMatching(/b\.saiku has no query/)],
    });
  });
});
