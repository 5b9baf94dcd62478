import type { Span } from '@cubewright/mdx-parser';
import { defineFunction, overload, types } from '../../../compile/define.ts';
import type { Calc } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import { coexistingPart } from '../../../sets/coexistence.ts';
import { checkDistinct, hierarchiesOfSet } from '../../../sets/hierarchy-checks.ts';
import { ProductSet, type TupleSet } from '../../../sets/tuple-set.ts';
import { followsMicrosoft } from '../../../settings.ts';
import { joinedType, type Type } from '../../../typing/type.ts';

const IN_A_CROSSJOIN = 'in a crossjoin';

export function productType(factors: readonly Calc[], span: Span | undefined): Type {
  const type = joinedType(
    'set',
    factors.map((factor) => factor.type),
  );
  checkDistinct(type.hierarchies ?? [], IN_A_CROSSJOIN, span);
  return type;
}

export function product(context: Context, sets: readonly TupleSet[], span: Span | undefined): TupleSet {
  const set = new ProductSet(sets);
  checkDistinct(hierarchiesOfSet(set), IN_A_CROSSJOIN, span);
  return followsMicrosoft(context.execution.settings) ? coexistingPart(context, set) : set;
}

const productOfSets = overload({
  params: { first: types.lazySet, second: types.lazySet, more: types.lazySet.many() },
  returns: types.set,
  resultType: ({ nodes: { first, second, more }, span }) => productType([first, second, ...more], span),
  dependsOn: 'arguments',
  predictable: true,
  compile:
    ({ first, second, more }, { span }) =>
    (context) =>
      product(context, [first(context), second(context), ...more.map((set) => set(context))], span),
});

export const crossjoin = defineFunction({
  name: 'Crossjoin',
  summary: 'Every combination of a tuple from each set. The last set varies fastest.',
  examples: [
    {
      mdx: 'Crossjoin({[Time].[2023], [Time].[2024]}, {[Product].[Guitars]})',
      gives: '{([Time].[2023], [Product].[Guitars]), ([Time].[2024], [Product].[Guitars])}',
    },
  ],
  overloads: [productOfSets],
});

export const crossjoinOperator = defineFunction({
  name: '*',
  syntax: 'infix',
  summary: 'Where a set is expected, the crossjoin of two sets or members.',
  examples: [{ mdx: '{[Time].[2024] * [Product].[Guitars]}', gives: '{([Time].[2024], [Product].[Guitars])}' }],
  overloads: [
    overload({
      params: { left: types.lazySet, right: types.lazySet },
      returns: types.set,
      resultType: ({ nodes: { left, right }, span }) => productType([left, right], span),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ left, right }, { span }) =>
        (context) =>
          product(context, [left(context), right(context)], span),
    }),
  ],
});

export const setsInParentheses = defineFunction({
  name: '()',
  syntax: 'parentheses',
  summary: 'With a set among them, their crossjoin.',
  examples: [{ mdx: '([Time].[2024].Children, [Product].[Guitars]).Count', gives: '4' }],
  overloads: [productOfSets],
});
