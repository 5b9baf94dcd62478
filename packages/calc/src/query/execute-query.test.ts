import { describe, expect, test } from 'vitest';
import { coldSource } from '../../test/cold-source.ts';
import { expectQueryError, namesOf, query, run, values } from '../../test/harness.ts';

const IN_2024 = 'FROM Shop WHERE [Time].[2024]';

describe('axes and cells', () => {
  test.each([
    { rule: 'no axis gives one cell, at the default members', mdx: 'SELECT FROM Shop', cells: [6] },
    {
      rule: 'axis 0 varies fastest',
      mdx: `SELECT {[Units], [Revenue]} ON 0, [Product].Children ON 1 ${IN_2024}`,
      cells: [7, 750, 19, 150, null, null],
    },
    {
      rule: 'a third axis varies slowest',
      mdx: 'SELECT {[Bikes], [Gear]} ON 0, [Units] ON 1, [Time].[Year].Members ON 2 FROM Shop',
      cells: [4, 2, 7, 19],
    },
    { rule: 'an empty axis gives no cells', mdx: 'SELECT {} ON 0, [Product].Children ON 1 FROM Shop', cells: [] },
    {
      rule: 'a cell that fails leaves the others',
      mdx: 'WITH MEMBER Measures.s AS "a" MEMBER Measures.x AS Measures.s * 2 SELECT {Measures.x, [Units]} ON 0 FROM Shop',
      cells: ['MDX_VALUE_TYPE', 6],
    },
  ])('$rule', async ({ mdx, cells }) => {
    expect(await values(mdx)).toEqual(cells);
  });

  test('a cell is found by position as by ordinal', async () => {
    const result = await query(`SELECT {[Units], [Revenue]} ON 0, [Product].Children ON 1 ${IN_2024}`);
    expect(result.cell([1, 1])).toEqual({ value: 150, formatted: '$150.00', formatString: '$#,##0.00' });
    for (const outside of [6, -1, [2, 0], [0]]) {
      expect(() => result.cell(outside)).toThrow(expect.objectContaining({ code: 'MDX_CELL_OUT_OF_RANGE' }));
    }
  });

  test.each([
    'SELECT [Product].Children ON 0, «[Product].[Bikes]» ON 1 FROM Shop',
    'SELECT [Product].Children ON 0 FROM Shop WHERE «[Product].[Bikes]»',
    'SELECT «([Bikes], [Gear])» ON 0 FROM Shop',
  ])('refuses a hierarchy that is used twice: %s', (mdx) => expectQueryError(mdx, 'MDX_DUPLICATE_HIERARCHY'));
});

describe('slicers', () => {
  const QUARTERS = '{[Time].[2024].[Q1], [Time].[2024].[Q3]}';

  test.each([
    { rule: 'several tuples add up', measure: '[Units]', where: QUARTERS, value: 14 },
    { rule: 'a distinct count is counted again', measure: '[Buyers]', where: QUARTERS, value: 2 },
    { rule: 'an average is over the facts', measure: '[Mean]', where: QUARTERS, value: 115 },
    { rule: 'an overlap counts once', measure: '[Units]', where: '{[Time].[2024], [Time].[2024].[Q1]}', value: 26 },
    { rule: 'a ratio is of the totals', measure: '[Revenue] / [Units]', where: QUARTERS, value: 460 / 14 },
    { rule: 'a constant is not multiplied', measure: '1', where: QUARTERS, value: 1 },
    {
      rule: 'tuples need not form a product',
      measure: '[Units]',
      where: '{([Time].[2023], [Bikes]), ([Time].[2024], [Gear])}',
      value: 23,
    },
    {
      rule: 'a formula replaces it on one hierarchy only',
      measure: '([Units], [Time].[2023])',
      where: `${QUARTERS} * {[Store].[Norway].[Bergen], [France]}`,
      value: 5,
    },
    { rule: 'no tuple empties even a constant', measure: '1', where: '{}', value: null },
    {
      rule: 'a tuple may hold a calculated member',
      measure: '[Units]',
      where: '{[Product].[Twice], [Gear]}',
      value: 10,
    },
  ])('$rule', async ({ measure, where, value }) => {
    const formulas = `MEMBER Measures.x AS ${measure} MEMBER [Product].[Twice] AS [Bikes] * 2`;
    expect(await values(`WITH ${formulas} SELECT Measures.x ON 0 FROM Shop WHERE ${where}`)).toEqual([value]);
  });

  test('the result lists the tuples, or one tuple of no members', async () => {
    expect(namesOf((await query(`SELECT FROM Shop WHERE ${QUARTERS}`)).slicer)).toEqual(['Q1', 'Q3']);
    expect((await query('SELECT FROM Shop')).slicer.tuples).toEqual([[]]);
  });
});

describe('calculated members', () => {
  const priceOfBoth = (measureOrder, memberOrder) => `WITH
    MEMBER Measures.Price AS [Revenue] / [Units], SOLVE_ORDER = ${measureOrder}
    MEMBER Product.Both AS [Bikes] + [Gear], SOLVE_ORDER = ${memberOrder}
    SELECT Measures.Price ON 0, Product.Both ON 1 FROM Shop`;

  test.each([
    { rule: 'the higher solve order is outermost', mdx: priceOfBoth(1, 2), value: 550 / 4 + 10 },
    { rule: 'on a tie the measure is outermost', mdx: priceOfBoth(0, 0), value: 95 },
    { rule: 'a solve order may be negative', mdx: priceOfBoth(-1, 0), value: 550 / 4 + 10 },
    {
      rule: 'a definition may refer forwards',
      mdx: 'WITH MEMBER Measures.a AS Measures.b + 1 MEMBER Measures.b AS 2 SELECT Measures.a ON 0 FROM Shop',
      value: 3,
    },
    {
      rule: 'its own hierarchy goes back to the default member',
      mdx: 'WITH MEMBER Measures.x AS Sum({[Bikes]}) SELECT Measures.x ON 0 FROM Shop',
      value: 4,
    },
    {
      rule: 'one that needs its own value fails',
      mdx: 'WITH MEMBER Measures.x AS Measures.x + 1 SELECT Measures.x ON 0 FROM Shop',
      value: 'MDX_CYCLE',
    },
  ])('$rule', async ({ mdx, value }) => {
    expect(await values(mdx)).toEqual([value]);
  });

  test.each([
    {
      rule: 'a measure inherits the first format in its formula',
      formula: '2 * [Revenue] + [Units]',
      text: '$1,146.00',
    },
    {
      rule: 'it inherits none through a calculated member that is no measure',
      formula: '([Time].[y], [Units]) MEMBER [Time].[y] AS [Revenue]',
      text: '570',
    },
    { rule: 'its own format wins', formula: '[Revenue], FORMAT_STRING = "0.0"', text: '570.0' },
    { rule: 'the first of two counts', formula: '570, FORMAT_STRING = "0.0", format_string = "0.00"', text: '570.0' },
    { rule: 'a whole number inherits none', formula: 'Int([Revenue])', text: '570' },
    { rule: 'without any it is Standard', formula: '2 / 3', text: '1' },
  ])('$rule', async ({ formula, text }) => {
    const result = await query(`WITH MEMBER Measures.x AS ${formula} SELECT Measures.x ON 0 FROM Shop`);
    expect(result.cell(0).formatted).toBe(text);
  });

  test('an unused definition must be valid too', () =>
    expectQueryError('WITH MEMBER Measures.x AS [Measures].«[Unit]» SELECT FROM Shop', 'MDX_UNKNOWN_MEMBER'));
});

describe('named sets', () => {
  test('one sees the slicer and never the row', async () => {
    const mdx = `WITH SET s AS Filter([Product].Children, [Units]) MEMBER Measures.n AS Sum(s, 1)
      SELECT Measures.n ON 0, [Store].Children ON 1 FROM Shop WHERE [Time].[2023].[Q1]`;
    expect(await values(mdx)).toEqual([1, 1, 1]);
  });

  test('one may not be defined by itself', () =>
    expectQueryError('WITH SET a AS b SET b AS a SELECT a ON 0 FROM Shop', 'MDX_CYCLE'));
});

describe('NON EMPTY', () => {
  test.each([
    { rule: 'drops positions without a value', formula: '[Units]', rows: ['France', 'Norway'] },
    { rule: 'keeps those of a constant', formula: '0', rows: ['France', 'Norway', 'Spain'] },
    {
      rule: 'keeps those that a formula fills',
      formula: '([Units], [Store].[Norway])',
      rows: ['France', 'Norway', 'Spain'],
    },
    { rule: 'drops those that a formula empties', formula: '[Units] * ([Units], [Bikes])', rows: ['Norway'] },
  ])('$rule', async ({ formula, rows }) => {
    const mdx = `WITH MEMBER Measures.x AS ${formula} SELECT Measures.x ON 0, NON EMPTY [Store].[Country].Members ON 1 FROM Shop`;
    expect(namesOf((await query(mdx)).axes[1])).toEqual(rows);
  });

  test('prunes both axes, and keeps the cells in place', async () => {
    const result = await query(`SELECT NON EMPTY [Product].[Item].Members ON 0, NON EMPTY [Store].[City].Members ON 1
      FROM Shop WHERE [Time].[2024].[Q2]`);
    expect(result.axes.map(namesOf)).toEqual([
      ['Road', 'Lock'],
      ['Lyon', 'Paris'],
    ]);
    expect([0, 1, 2, 3].map((ordinal) => result.cell(ordinal).value)).toEqual([4, null, null, 8]);
  });
});

describe('loading', () => {
  test('members and the cells that they need load in one round', async () => {
    let source;
    await run('SELECT [Store].[City].Members ON 0, [Product].[Item].Members ON 1 FROM Shop', {
      wrap: (warm) => {
        source = coldSource(warm);
        return source;
      },
    });
    // The first round finds the default year.
    expect(source.loads).toBe(2);
  });

  test('an aborted query is refused', async () => {
    await expect(run('SELECT FROM Shop', { signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: 'LIMIT_CANCELLED',
    });
  });

  test.each([
    { settings: { maxTuples: 29 }, code: 'LIMIT_TUPLES' },
    { settings: { maxCells: 29 }, code: 'LIMIT_CELLS' },
  ])('$code names its setting', async ({ settings, code }) => {
    const refusal = run('SELECT [Store].[City].Members * [Product].[Item].Members ON 0 FROM Shop', { settings });
    await expect(refusal).rejects.toMatchObject({ code, message: expect.stringContaining(Object.keys(settings)[0]) });
  });
});
