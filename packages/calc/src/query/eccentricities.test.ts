import { parseExpression, parseIdentifier } from '@cubewright/mdx-parser';
import { describe, expect, test } from 'vitest';
import { cellOf, expectQueryError, memberNames, query, values } from '../../test/harness.ts';
import { fails, rules } from '../../test/rules.ts';
import { setRules } from '../../test/set-rules.ts';
import { shop } from '../../test/shop.ts';

describe('the properties of a calculated member', () => {
  test('NON_EMPTY_BEHAVIOR may list measures, and changes no answer', async () => {
    const mdx = `WITH MEMBER Measures.One AS 1, NON_EMPTY_BEHAVIOR = {[Units], [Revenue]}
      SELECT Measures.One ON 0 FROM Shop WHERE [Store].[Spain]`;
    expect(await values(mdx)).toEqual([1]);
  });

  test('NON_EMPTY_BEHAVIOR is checked', () =>
    expectQueryError(
      'WITH MEMBER Measures.One AS 1, NON_EMPTY_BEHAVIOR = {«[Unit]»} SELECT FROM Shop',
      'MDX_UNKNOWN_NAME',
    ));

  test('a solve order may have a plus sign', async () => {
    const mdx = `WITH MEMBER Measures.One AS 1, SOLVE_ORDER = 1 MEMBER Store.Two AS 2, SOLVE_ORDER = +3
      SELECT Measures.One ON 0 FROM Shop WHERE Store.Two`;
    expect(await values(mdx)).toEqual([2]);
  });

  test('a format written as a number keeps its digits', async () => {
    const cell = await cellOf('[Half]', { with: 'MEMBER Measures.Half AS 0.5, FORMAT_STRING = 0.000' });
    expect(cell.formatted).toBe('0.500');
  });

  test("MEMBER_ORDINAL does not move a query's measure", async () => {
    const options = { with: 'MEMBER Measures.Aside AS 1, MEMBER_ORDINAL = 0' };
    expect((await memberNames('Measures.AllMembers', options)).at(-1)).toBe('Aside');
  });
});

rules("a parameter's default", [
  ['may be a number, for a string', 'Parameter("p", STRING, 2.50) || "%"', '2.50%'],
  ['may be a number in quotes', 'Parameter("p", NUMERIC, "4") * 2', 8],
  ['may not be other text, for a number', 'Parameter("p", NUMERIC, «"four"»)', fails('MDX_INVALID_PARAMETER')],
]);

describe('sets', () => {
  const cube = {
    ...shop,
    calculatedMembers: [{ name: 'Nordics', home: parseIdentifier('[Store]'), formula: parseExpression('[Norway]') }],
  };
  setRules([
    ['a key may follow a member', '[Time].[Year].&[2024].&[Q2].&[5]', 'May'],
    ['a key must be of a child', '[Time].[2024].[Q2].«&[7]»', 'MDX_UNKNOWN_MEMBER'],
    ['a named set is no bare member', 'Few', 'MDX_EXPRESSION_TYPE', { with: 'SET Few AS «[Store].[Spain]»' }],
    ['a blank text is the empty set', 'StrToSet(" ", [Store])', ''],
    ['a tuple in a text may be CONSTRAINED', 'StrToTuple("([Spain], [Gear])", CONSTRAINED)', 'Spain, Gear'],
    ['targets may have more hierarchies', 'DrilldownMember({[Gear]}, {([Spain], [Gear])})', 'Gear | Helmet | Lock'],
    ["a root has the cube's calculated siblings", '[All Stores].Siblings', 'All Stores | Nordics', { cube }],
    ["but not the query's", '[All Stores].Siblings', 'All Stores', { with: 'MEMBER Store.Mine AS 1' }],
  ]);
});

describe('beside a hierarchy without All', () => {
  const dimensions = shop.dimensions.map((each) => (each.name === 'Store' ? { ...each, hasAll: false } : each));
  test.each([
    { rule: 'an axis loses its repeats', rest: 'FROM Shop', size: 1 },
    { rule: 'it keeps them if the slicer picks a root', rest: 'FROM Shop WHERE [Norway].[Oslo]', size: 2 },
    { rule: 'it keeps them if an axis shows one root', rest: ', [Norway].Children ON 1 FROM Shop', size: 2 },
    { rule: 'it loses them if the slicer has two', rest: 'FROM Shop WHERE {[Norway], [Spain]}', size: 1 },
  ])('$rule', async ({ rest, size }) => {
    const { axes } = await query(`SELECT {[Gear], [Gear]} ON 0 ${rest}`, { cube: { ...shop, dimensions } });
    expect(axes[0].tuples).toHaveLength(size);
  });
});
