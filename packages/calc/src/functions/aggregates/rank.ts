import { combine, without } from '../../compile/dependencies.ts';
import type { Member } from '../../model/member.ts';
import { defineFunction, overload, types } from '../define.ts';
import { numbersOver } from './numbers-over.ts';

export const rank = defineFunction({
  name: 'Rank',
  summary:
    'The position of a tuple in a set, from 1, or 0 if it is absent. With an expression, one more than the number of ' +
    'greater values in the set, so that ties share a rank.',
  examples: [
    { mdx: 'Rank([Time].[2024].[Q3], [Time].[2024].Children)', gives: '3' },
    {
      mdx: 'Rank([Time].[2024].[Q1].[Feb], [Time].[2024].[Q1].Children, [Time].CurrentMember.Children.Count)',
      gives: '3',
    },
  ],
  overloads: [
    overload({
      params: { tuple: types.tuple, set: types.set },
      returns: types.integer,
      compile:
        ({ tuple, set }) =>
        (context) => {
          const members = tuple(context);
          const list = set(context);
          return members.some(isNull) ? null : list.indexOf(members) + 1;
        },
    }),
    overload({
      params: { tuple: types.tuple, set: types.lazySet, value: types.number },
      returns: types.integer,
      compile: ({ tuple, set, value }, call) => {
        const { nodes } = call;
        const sortedValues = call.memoize(
          combine([nodes.set.dependencies, without(nodes.value.dependencies, nodes.set.type.hierarchies)]),
          (context) => Float64Array.from(numbersOver(context, set(context), value)).sort(),
        );
        return (context) => {
          const members = tuple(context);
          if (members.some(isNull)) return null;
          const sorted = sortedValues(context);
          const own = context.evaluateAt(members, value);
          return 1 + (own === null ? sorted.length : countGreater(sorted, own));
        };
      },
    }),
  ],
});

function isNull(member: Member): boolean {
  return member.isNull;
}

/** The numbers ascend, with NaN last. */
function countGreater(sorted: Float64Array, value: number): number {
  if (Number.isNaN(value)) return 0;
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return sorted.length - low;
}
