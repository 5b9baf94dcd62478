import { describe, expect, test } from 'vitest';
import { namesOf, query, run } from '../../test/harness.ts';

const SIZE = 1000;
const AXES = ['A', 'B', 'C', 'D'];

/** 10^12 cells, of which three hold facts. */
const wide = {
  name: 'Wide',
  rows: [
    { A: 1, B: 2, C: 3, D: 4, x: 6, y: 3 },
    { A: 999, B: 0, C: 0, D: 0, x: 1, y: 4 },
    { A: 1, B: 2, C: 0, D: 9, x: null, y: 5 },
  ],
  dimensions: AXES.map((name) => ({
    name,
    rows: Array.from({ length: SIZE }, (_, key) => ({ [name]: key })),
    levels: [{ name: 'Key', column: name }],
  })),
  measures: ['x', 'y'].map((name) => ({ name, column: name, aggregator: 'sum' })),
};
const EVERYTHING = AXES.map((name) => `[${name}].[Key].Members`).join(' * ');

describe('a crossjoin far too large to list', () => {
  test.each([
    { formula: '[x] / [y]', rows: ['1, 2, 3, 4', '999, 0, 0, 0'] },
    { formula: '[x] + [y]', rows: ['1, 2, 0, 9', '1, 2, 3, 4', '999, 0, 0, 0'] },
    { formula: 'IIf([y] > 3, 1, NULL)', rows: ['1, 2, 0, 9', '999, 0, 0, 0'] },
    { formula: '100 * [x] / ([x], [A].Parent)', rows: ['1, 2, 3, 4', '999, 0, 0, 0'] },
    { formula: 'Sum({[x], [y]})', rows: ['1, 2, 0, 9', '1, 2, 3, 4', '999, 0, 0, 0'] },
    { formula: '([x], [A].PrevMember)', rows: ['2, 2, 3, 4'] },
  ])('is NON EMPTY where $formula is', async ({ formula, rows }) => {
    const mdx = `WITH MEMBER Measures.m AS ${formula} SELECT Measures.m ON 0, NON EMPTY ${EVERYTHING} ON 1 FROM Wide`;
    expect(namesOf((await run(mdx, { cube: wide })).axes[1])).toEqual(rows);
  });

  test.each([
    { formula: `Sum(${EVERYTHING}, [y])`, value: 12 },
    { formula: `Count(Filter(${EVERYTHING}, [x] > 1))`, value: 1 },
  ])('$formula', async ({ formula, value }) => {
    const result = await run(`WITH MEMBER Measures.m AS ${formula} SELECT Measures.m ON 0 FROM Wide`, { cube: wide });
    expect(result.cell(0).value).toBe(value);
  });

  test('is refused when every cell has a value', async () => {
    const mdx = `WITH MEMBER Measures.m AS [x] + 1 SELECT Measures.m ON 0, NON EMPTY ${EVERYTHING} ON 1 FROM Wide`;
    await expect(run(mdx, { cube: wide })).rejects.toMatchObject({ code: 'LIMIT_TUPLES' });
  });
});

describe('rows without facts stay', () => {
  const CITIES = ['Lyon', 'Paris', 'Bergen', 'Oslo', 'Madrid'];

  test.each([
    { rule: 'for a name', formula: '[Store].CurrentMember.Name', rows: CITIES },
    { rule: 'for a test of emptiness', formula: 'IIf(IsEmpty([Units]), 1, NULL)', rows: ['Paris', 'Madrid'] },
    { rule: "for a parent's value", formula: '([Units], [Store].Parent)', rows: CITIES.slice(0, 4) },
    {
      rule: 'for one named member',
      formula: 'IIf([Store].CurrentMember IS [Spain].[Madrid], 1, NULL)',
      rows: ['Madrid'],
    },
    {
      rule: 'for an error',
      formula: 'IIf([Units] > 0, NULL, StrToMember("[Nowhere]").Level.Ordinal)',
      rows: ['Paris', 'Madrid'],
    },
    { rule: 'for a total over their own level', formula: 'Sum([Store].[City].Members, [Units])', rows: CITIES },
  ])('$rule', async ({ formula, rows }) => {
    const result = await query(`WITH MEMBER Measures.m AS ${formula}
      SELECT Measures.m ON 0, NON EMPTY [Store].[City].Members ON 1 FROM Shop`);
    expect(namesOf(result.axes[1])).toEqual(rows);
  });
});
