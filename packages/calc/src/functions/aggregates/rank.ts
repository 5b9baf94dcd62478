import { defineFunction, overload, types } from '../../compile/define.ts';
import type { Member } from '../../model/member.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import { combine, without } from '../../typing/dependencies.ts';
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
      dependsOn: 'arguments',
      compile: ({ tuple, set }, call) => {
        // Among longer tuples, a member is ranked by the first of each.
        const firstColumn = call.memoize(call.nodes.set.dependencies, (context) => {
          const { members, arity } = set(context);
          return new TupleList(members.filter((_, at) => at % arity === 0));
        });
        return (context) => {
          const members = tuple(context);
          if (members.some(isNull)) return null;
          const list = set(context);
          return (members.length === 1 && list.arity > 1 ? firstColumn(context) : list).indexOf(members) + 1;
        };
      },
    }),
    overload({
      params: { tuple: types.tuple, set: types.lazySet, value: types.number },
      returns: types.integer,
      dependsOn: 'arguments',
      compile: ({ tuple, set, value }, call) => {
        const { nodes } = call;
        const sortedValues = call.memoize(
          combine([nodes.set.dependencies, without(nodes.value.dependencies, nodes.set.type.hierarchies)]),
          (context) => new Float64Array(numbersOver(context, set(context), value).map(rankKey)).sort(),
        );
        return (context) => {
          const members = tuple(context);
          if (members.some(isNull)) return null;
          const sorted = sortedValues(context);
          const own = context.evaluateAt(members, value);
          return 1 + (own === null ? sorted.length : countGreater(sorted, rankKey(own)));
        };
      },
    }),
  ],
});

function isNull(member: Member): boolean {
  return member.isNull;
}

/** NaN ranks above every finite number and below infinity, as it does in Order. */
function rankKey(value: number): number {
  return Number.isNaN(value) ? Number.MAX_VALUE : value;
}

function countGreater(sorted: Float64Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return sorted.length - low;
}
