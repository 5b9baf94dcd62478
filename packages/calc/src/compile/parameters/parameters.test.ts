import { parseStatement } from '@cubewright/mdx-parser';
import { describe, expect, test } from 'vitest';
import { expectScalarError, expectSetError, memberNames, scalar } from '../../../test/harness.ts';
import { shop } from '../../../test/shop.ts';
import { createFunctionRegistry, listParameters } from '../../internal.ts';
import { memorySource } from '../../memory/memory-source.ts';

describe('scalar parameters', () => {
  test.each([
    { rule: 'the default serves when no value is given', mdx: 'Parameter("n", NUMERIC, 2) * 3', value: 6 },
    { rule: 'a number replaces it', mdx: 'Parameter("n", NUMERIC, 2) * 3', parameters: { n: 5 }, value: 15 },
    { rule: 'so does numeric text', mdx: 'Parameter("n", NUMERIC, 2)', parameters: { n: '-2.5' }, value: -2.5 },
    { rule: 'null is null, not the default', mdx: 'Parameter("n", NUMERIC, 2)', parameters: { n: null }, value: null },
    { rule: 'text is never run', mdx: 'Parameter("s", STRING, "")', parameters: { s: '" || 1' }, value: '" || 1' },
    { rule: 'one may be read before it is defined', mdx: 'ParamRef("n") + Parameter("n", NUMERIC, 2)', value: 4 },
    {
      rule: 'a default may use another',
      mdx: 'Parameter("twice", NUMERIC, Parameter("n", NUMERIC, 2) * 2)',
      parameters: { n: 7 },
      value: 14,
    },
    {
      rule: "a default is evaluated in the slicer's context",
      mdx: 'Sum([Product].Children, Parameter("n", NUMERIC, [Units]))',
      value: 18,
    },
  ])('$rule', async ({ mdx, parameters, value }) => {
    expect(await scalar(mdx, { parameters })).toBe(value);
  });

  test.each([
    { mdx: 'ParamRef(«"nobody"»)', code: 'MDX_UNKNOWN_PARAMETER' },
    { mdx: '1', parameters: { nobody: 1 }, code: 'MDX_UNKNOWN_PARAMETER' },
    { mdx: 'Parameter("n", NUMERIC, 1) + «Parameter("n", NUMERIC, 2)»', code: 'MDX_INVALID_PARAMETER' },
    { mdx: 'Parameter("n", NUMERIC, «"a"»)', code: 'MDX_INVALID_PARAMETER' },
    { mdx: 'Parameter("n", NUMERIC, 1)', parameters: { n: 'many' }, code: 'MDX_INVALID_PARAMETER' },
    { mdx: 'Parameter("a", NUMERIC, ParamRef("b")) + Parameter("b", NUMERIC, ParamRef("a"))', code: 'MDX_CYCLE' },
  ])('refuses $mdx with $code', ({ mdx, parameters, code }) => expectScalarError(mdx, code, { parameters }));
});

describe('member and set parameters', () => {
  const MEMBER = '{Parameter("p", [Product].[Category], [Bikes])}';
  const SET = 'Parameter("p", [Product], {[Bikes]})';

  test.each([
    { rule: 'a member is named as in a query', mdx: MEMBER, p: 'product.gear', names: ['Gear'] },
    { rule: 'null is the null member', mdx: MEMBER, p: null, names: [] },
    { rule: 'a set takes a list of names', mdx: SET, p: ['[Product].[Gear]', '[Parts]'], names: ['Gear', 'Parts'] },
    { rule: 'or one text', mdx: SET, p: '[Gear], [Product].[Bikes].[Road]', names: ['Gear', 'Road'] },
    { rule: 'with braces too', mdx: SET, p: '{[Gear]}', names: ['Gear'] },
    { rule: 'or an empty list', mdx: SET, p: [], names: [] },
  ])('$rule', async ({ mdx, p, names }) => {
    expect(await memberNames(mdx, { parameters: { p } })).toEqual(names);
  });

  test.each([
    { mdx: MEMBER, p: '[Store].[France]' },
    { mdx: MEMBER, p: '[Product].[Bikes].[Road]' },
    { mdx: SET, p: 'Head([Product].Members)' },
  ])('refuses $p', ({ mdx, p }) => expectSetError(mdx, 'MDX_INVALID_PARAMETER', { parameters: { p } }));
});

test('the parameters of a query can be listed', async () => {
  const select = parseStatement(`SELECT Head([Store].Children, Parameter("n", NUMERIC, 1 + 1, "How many")) ON 0
    FROM Shop WHERE Parameter("Year", [Time].[Year], [Time].[2024])`);
  const listed = await listParameters(select, { ...memorySource(shop), functions: createFunctionRegistry() });
  expect(listed).toMatchObject([
    { name: 'Year', type: 'member', defaultValue: '[Time].[2024]', level: { name: 'Year' } },
    { name: 'n', type: 'number', defaultValue: '1 + 1', description: 'How many' },
  ]);
});
