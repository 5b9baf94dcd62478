import { expect, test } from 'vitest';
import { cellsOf, namesOf, query, values } from '../../test/harness.ts';

test.each([
  {
    rule: 'keeps ancestors and descendants, and totals count only what is kept',
    axis: '[Store].Members',
    from: 'SELECT {[France], [Store].[Norway].[Oslo]} ON 0 FROM Shop',
    cells: { 'All Stores': 25, France: 12, Lyon: 4, Paris: 8, Norway: 13, Oslo: 13 },
  },
  {
    rule: 'filters the facts by a hierarchy that is on no axis',
    axis: '[Product].Children',
    from: 'SELECT [Norway] ON 0 FROM Shop',
    cells: { Bikes: 3, Gear: 11, Parts: null },
  },
  {
    rule: 'set functions see only what is kept',
    axis: 'Head([Product].Children)',
    from: 'SELECT {[Gear], [Parts]} ON 0 FROM Shop',
    cells: { Gear: 19 },
  },
  {
    rule: 'a member that is named but not kept leaves the axis',
    axis: '{[Bikes], [Gear]}',
    from: 'SELECT [Gear] ON 0 FROM Shop',
    cells: { Gear: 19 },
  },
  {
    rule: 'the outer of two is evaluated within the inner',
    axis: '[Product].[Item].Members',
    from: 'SELECT TopCount([Product].[Item].Members, 1, [Units]) ON 0 FROM (SELECT [France] ON 0 FROM Shop) WHERE [Time].[2024]',
    cells: { Lock: 8 },
  },
  {
    rule: 'tuples need not form a product',
    axis: '[Product].Children * [Store].Children',
    from: 'SELECT {([Bikes], [France]), ([Gear], [Norway])} ON 0 FROM Shop',
    cells: { 'Bikes, France': 4, 'Gear, Norway': 11 },
  },
  {
    rule: 'an empty set keeps no facts',
    axis: '{[Bikes]}',
    from: 'SELECT Filter([Store].Children, 1 = 0) ON 0 FROM Shop',
    cells: { Bikes: null },
  },
])('a subselect: $rule', async ({ axis, from, cells }) => {
  const result = await query(`SELECT ${axis} ON 0 FROM (${from}) WHERE [Time].[2024]`);
  const values = cellsOf(result).map(({ value }) => value);
  expect(namesOf(result.axes[0]).map((name, index) => [name, values[index]])).toEqual(Object.entries(cells));
});

test('a subselect moves a default member that it does not keep', async () => {
  expect((await query('SELECT FROM (SELECT [Time].[2024].[Q2] ON 0 FROM Shop)')).cell(0).value).toBe(12);
});

test('where it keeps nothing of a hierarchy without All, there is no default for a formula to start from', async () => {
  const nothing = '(SELECT [Time].[2024].[Q1] ON 0 FROM (SELECT [Time].[2024].[Q2] ON 0 FROM Shop))';
  const result = await query(
    `WITH MEMBER [Measures].[X] AS Sum(Ytd(), [Units]) SELECT [Measures].[X] ON 0 FROM ${nothing}`,
  );
  expect(result.cell(0).value).toBeNull();
});

const UNDER_PARIS = '(SELECT [Store].[France].[Paris] ON 0 FROM Shop) WHERE [Time].[2024]';
const WHOLE = 'MEMBER [Measures].[Whole] AS ([Units], [Store].CurrentMember)';

test.each([
  {
    rule: 'a value is not remembered across a lift',
    with: 'MEMBER [Measures].[Sum] AS Sum([Product].Children, [Units]) MEMBER [Measures].[All] AS ([Measures].[Sum], [Store].[All Stores])',
    axes: '{[Measures].[Sum], [Measures].[All], [Measures].[Sum]} ON 0, {[Store].[All Stores]} ON 1',
    cells: [8, 26, 8],
  },
  {
    rule: "a formula's sets are whole, and the query's named sets are not",
    with: 'SET S AS [Store].[City].Members MEMBER [Measures].a AS Count([Store].[City].Members) MEMBER [Measures].b AS Count(S)',
    axes: '{[Measures].a, [Measures].b} ON 0',
    cells: [5, 1],
  },
  {
    rule: 'the facts that a formula reads bring no member back',
    with: WHOLE,
    axes: '[Measures].[Whole] ON 0, Head(NonEmpty([Store].[City].Members, [Measures].[Whole])) ON 1',
    cells: [8],
  },
  {
    rule: 'an axis sorts and filters by the totals that it shows',
    with: WHOLE,
    axes: '{[Units], [Measures].[Whole]} ON 0, Filter([Store].[Country].Members, [Units] = 8) ON 1',
    cells: [8, 12],
  },
])('under a subselect $rule', async ({ with: formulas, axes, cells }) => {
  expect(await values(`WITH ${formulas} SELECT ${axes} FROM ${UNDER_PARIS}`)).toEqual(cells);
});

test('a recursion that is computed in stretches lifts no more than it sets', async () => {
  const months = Array.from({ length: 150 }, (_, month) => month);
  const cube = {
    name: 'Long',
    rows: months.flatMap((month) => ['a', 'b'].map((shop) => ({ month, shop, units: 1 }))),
    dimensions: [
      { name: 'Time', isTime: true, levels: [{ name: 'Month', column: 'month', type: 'months', keyType: 'integer' }] },
      { name: 'Store', levels: [{ name: 'Shop', column: 'shop' }] },
    ],
    measures: [{ name: 'Units', column: 'units', aggregator: 'sum' }],
  };
  const mdx = `WITH MEMBER [Measures].x AS [Units] + ([Measures].x, [Time].PrevMember)
    SELECT [Measures].x ON 0, [Time].Children ON 1 FROM (SELECT [Time].[149] ON 0, [Store].[a] ON 1 FROM Long)`;
  expect(await values(mdx, { cube })).toEqual([150]);
});

test('a subselect takes from the slicer what it does not keep', async () => {
  const result = await query(`WITH MEMBER [Measures].x AS [Time].CurrentMember.Name
    SELECT [Measures].x ON 0 FROM (SELECT [Time].[2024] ON 0 FROM Shop) WHERE [Time].[Year].Members`);
  expect([namesOf(result.slicer), result.cell(0).value]).toEqual([['2024'], '2024']);
});

test('a filter does not move last year on an axis', async () => {
  const kept = '{[Time].[2023].[Q1], [Time].[2023].[Q4], [Time].[2024].[Q4]}';
  const result = await query(
    `SELECT ParallelPeriod([Time].[Year], 1, [Time].[2024].[Q4]) ON 0 FROM (SELECT ${kept} ON 0 FROM Shop)`,
  );
  expect([namesOf(result.axes[0]), result.cell(0).value]).toEqual([['Q4'], 5]);
});

test.each([
  { rule: 'narrows it, at any depth', formula: 'Aggregate({[Store].[Inner], [Norway]})', units: 8 + 13 },
  {
    rule: 'adds its overlaps, as it does without one',
    formula: 'Aggregate({[France], [Store].[City].[Paris]})',
    units: 8 + 8,
  },
  { rule: 'picks its members by whole totals', formula: 'Aggregate(Filter([Store].Children, [Units] = 12))', units: 8 },
])('over a subselect, a union in the slicer $rule', async ({ formula, units }) => {
  const mdx = `WITH MEMBER [Store].[Inner] AS Aggregate([France].Children) MEMBER [Store].x AS ${formula}
    SELECT [Time].[2024] ON 0 FROM (SELECT {[Store].[City].[Paris], [Store].[City].[Oslo]} ON 0 FROM Shop) WHERE [Store].x`;
  expect(await values(mdx)).toEqual([units]);
});

test('a year to date in the slicer is a calculation, and lifts a subselect', async () => {
  const mdx = `WITH MEMBER [Product].[To Date] AS Aggregate(Ytd())
    SELECT [Time].[2024].Children ON 0 FROM (SELECT [Time].[2024].[Q2] ON 0 FROM Shop) WHERE [Product].[To Date]`;
  expect(await values(mdx)).toEqual([8 + 12]);
});
