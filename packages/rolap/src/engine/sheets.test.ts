import { parseStatement } from '@cubewright/mdx-parser';
import { sheetOfResult, sheetOfTable, toCsv } from '@cubewright/query';
import { openSample, sampleSchema } from '@cubewright/sample';
import { beforeAll, expect, test } from 'vitest';
import { useDatabase } from '../../test/fixture.ts';
import { createEngine, type Engine } from '../index.ts';

const database = useDatabase(() => openSample({ size: 3000 }));
let engine: Engine;
beforeAll(async () => {
  engine = await createEngine({ schema: sampleSchema, database: database() });
  return () => engine.close();
});

/** The lines of a CSV file, with N for each number that stands alone. */
const linesOf = (sheet) =>
  toCsv(sheet)
    .replace(/(?<=^|,)\d+(\.\d+)?(?=,|$)/gm, 'N')
    .trimEnd()
    .split('\n');

test.each([
  {
    rule: 'tells levels apart, and names the measure and the members of the slicer',
    mdx: `SELECT {} ON 0, {[Store].[All Stores], [Store].[Europe], [Store].[Europe].[UK]} ON 1 FROM [Sales]
      WHERE ([Measures].[Units], [Time].[2024].[Q1])`,
    lines: [
      'Store,Store level,Measure,Filter: Time',
      'All Stores,All,Units,2024 / Q1',
      'Europe,Region,Units,2024 / Q1',
      'UK,Country,Units,2024 / Q1',
    ],
  },
  {
    rule: 'lists a crossed slicer by hierarchy',
    mdx: 'SELECT FROM [Sales] WHERE {[Channel].[Online], [Channel].[Shop]} * [Store].[Europe]',
    lines: ['Value,Filter: Channel,Filter: Store', 'N,"Online, Shop",Europe'],
  },
  {
    rule: 'keeps the tuples of a slicer together',
    mdx: 'SELECT FROM [Sales] WHERE {([Channel].[Online], [Store].[Europe]), ([Channel].[Shop], [Store].[Americas])}',
    lines: ['Value,Filter: Channel and Store', 'N,"(Online, Europe), (Shop, Americas)"'],
  },
  {
    rule: 'gives subselects as they were written',
    mdx: 'SELECT FROM (SELECT [Channel].[Online] ON 0 FROM (SELECT [Store].[Europe] ON 0 FROM [Sales]))',
    lines: ['Value,Filter: Subselect', 'N,[Channel].[Online] and [Store].[Europe]'],
  },
])('an annotated result $rule', async ({ mdx, lines }) => {
  const [result, statement] = [await engine.query(mdx), parseStatement(mdx)];
  const [plain, annotated] = [false, true].map((annotate) => sheetOfResult(result, { annotate, statement }));
  expect(linesOf(annotated)).toEqual(lines);
  expect(plain.names).toEqual([lines[0].split(',')[0]]);
});

test('an annotated table tells totals from rows, and gives its filters and its limit', async () => {
  const query = {
    cube: 'Sales',
    measures: ['Units'],
    by: ['[Store].[Region]'],
    filters: [
      { field: '[Channel]', notIn: ['Phone'] },
      { field: '[Time]', from: '2024-01-01', to: '2024-03-31' },
    ],
    limit: 1,
    totals: true,
  };
  const filters = 'not Phone,from 2024-01-01 to 2024-03-31,1 of 3';
  expect(linesOf(sheetOfTable(await engine.select(query), { annotate: true, query }))).toEqual([
    'Region,Units,Row type,Filter: [Channel],Filter: [Time],Rows',
    `Americas,N,Detail,${filters}`,
    `Total,N,Total,${filters}`,
  ]);
});
