import { type BuiltInOverload, defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import { setUpTo } from '../sorting/sorted-head.ts';
import { headOf, sliceOf, tailOf } from './slices.ts';

export const head = defineFunction({
  name: 'Head',
  summary: 'The first tuples of a set, in the order of the set.',
  examples: [{ mdx: 'Head([Time].[2024].Children, 2)', gives: '{[Time].[2024].[Q1], [Time].[2024].[Q2]}' }],
  overloads: [oneEnd(headOf)],
});

export const tail = defineFunction({
  name: 'Tail',
  summary: 'The last tuples of a set, in the order of the set.',
  examples: [{ mdx: 'Tail([Time].[2024].Children, 2)', gives: '{[Time].[2024].[Q3], [Time].[2024].[Q4]}' }],
  overloads: [oneEnd(tailOf)],
});

export const subset = defineFunction({
  name: 'Subset',
  summary: 'The tuples of a set from a position on.',
  examples: [{ mdx: 'Subset([Time].[2024].Children, 1, 2)', gives: '{[Time].[2024].[Q2], [Time].[2024].[Q3]}' }],
  overloads: [
    overload({
      params: {
        set: types.lazySet,
        start: types.integer.doc('The first tuple is at 0. A negative start gives the empty set.'),
        count: types.integer.doc('All the rest unless given.').optional(),
      },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile: ({ set, start, count = () => Infinity }, call) => {
        const bounds = [call.nodes.start, call.nodes.count];
        const upTo = setUpTo(set, (context) => (start(context) ?? -1) + (count(context) ?? 0), bounds, call);
        return (context) => sliceOf(context, upTo(context), start(context) ?? -1, count(context) ?? 0);
      },
    }),
  ],
});

function oneEnd(take: typeof headOf): BuiltInOverload {
  return overload({
    params: {
      set: types.lazySet,
      count: types.integer.doc('1 unless given. Zero or less gives the empty set.').optional(),
    },
    returns: sameAs('set'),
    dependsOn: 'arguments',
    compile: ({ set, count = () => 1 }, call) => {
      const upTo = take === headOf ? setUpTo(set, (context) => count(context) ?? 0, [call.nodes.count], call) : set;
      return (context) => take(context, upTo(context), count(context) ?? 0);
    },
  });
}
