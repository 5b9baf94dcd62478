import type { CallSite } from '../../../compile/call-site.ts';
import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Calc, Evaluate } from '../../../evaluation/calc.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { mapLists } from '../map-lists.ts';
import { alikeType } from './alike-type.ts';
import { SetBuilder } from './set-builder.ts';

const FLAG = types.symbol('ALL', 'DISTINCT').doc('ALL keeps duplicates.');

export const union = defineFunction({
  name: 'Union',
  summary: 'The tuples of each set in turn, without duplicates.',
  examples: [
    { mdx: 'Union({[Time].[2024]}, {[Time].[2023], [Time].[2024]})', gives: '{[Time].[2024], [Time].[2023]}' },
    { mdx: 'Union({[Time].[2024]}, {[Time].[2024]}, ALL)', gives: '{[Time].[2024], [Time].[2024]}' },
  ],
  overloads: [
    overload({
      params: { first: types.lazySet, second: types.lazySet, flag: FLAG.optional() },
      returns: types.set,
      resultType: ({ nodes }) => alikeType([nodes.first, nodes.second]),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ first, second, flag }, call) => unionOf([first, second], flag === 'ALL', call),
    }),
    overload({
      params: { first: types.lazySet, second: types.lazySet, more: types.any.doc('More sets, then any flag.').many() },
      returns: types.set,
      resultType: (call) => {
        const { first, second, more } = call.nodes;
        return alikeType([first, second, ...withoutFlag(more).map((set) => call.convert(set, types.lazySet))]);
      },
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ first, second, more }, call) => {
        const sets = withoutFlag(more).map((set) => call.argument(set, types.lazySet));
        return unionOf([first, second, ...sets], sets.length < more.length && more.at(-1)?.literal === 'ALL', call);
      },
    }),
  ],
});

export const unionOperator = defineFunction({
  name: '+',
  syntax: 'infix',
  summary: 'Of two sets, their union.',
  examples: [{ mdx: '{[Time].[2024]} + {[Time].[2023], [Time].[2024]}', gives: '{[Time].[2024], [Time].[2023]}' }],
  overloads: [
    overload({
      params: { left: types.lazySet, right: types.lazySet },
      returns: types.set,
      resultType: ({ nodes }) => alikeType([nodes.left, nodes.right]),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ left, right }, call) => unionOf([left, right], false, call),
    }),
  ],
});

export const distinct = defineFunction({
  name: 'Distinct',
  summary: 'The first occurrence of each tuple of a set.',
  examples: [
    { mdx: 'Distinct({[Time].[2024], [Time].[2023], [Time].[2024]})', gives: '{[Time].[2024], [Time].[2023]}' },
  ],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ set }) =>
        (context) =>
          mapLists(set(context), (list) => list.distinct()),
    }),
  ],
});

function withoutFlag(args: readonly Calc[]): readonly Calc[] {
  return args.at(-1)?.type.kind === 'symbol' ? args.slice(0, -1) : args;
}

function unionOf(
  sets: readonly Evaluate<TupleSet>[],
  keepsDuplicates: boolean,
  { span }: CallSite<unknown>,
): Evaluate<TupleSet> {
  return (context) => {
    const builder = new SetBuilder(context, { keepsDuplicates, span });
    for (const set of sets) builder.add(set(context));
    return builder.toList();
  };
}
