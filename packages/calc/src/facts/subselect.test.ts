import { expect, test } from 'vitest';
import { cellsOf, namesOf, query } from '../../test/harness.ts';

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
