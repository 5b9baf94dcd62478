import type { Evaluate } from '../../../compile/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { candidates } from '../../../sparse/candidates.ts';
import { defineFunction, overload, sameAs, types } from '../../define.ts';

export const filter = defineFunction({
  name: 'Filter',
  summary: 'The tuples of a set for which a condition holds, in the order of the set.',
  examples: [{ mdx: 'Filter([Time].[Year].Members, [Time].CurrentMember.Name = "2024")', gives: '{[Time].[2024]}' }],
  overloads: [
    overload({
      params: { set: types.lazySet, condition: types.logical.over('set') },
      returns: sameAs('set'),
      compile:
        ({ set, condition }) =>
        (context) =>
          tuplesWhere(context, set(context), (inner) => condition(inner) === true),
    }),
  ],
});

/** The tuples of a set at which a condition holds. It is evaluated only where the facts leave that possible. */
export function tuplesWhere(context: Context, set: TupleSet, holds: Evaluate<boolean>): TupleList {
  return keepWhere(context, candidates(context, set, holds), holds);
}

export function keepWhere(context: Context, list: TupleList, holds: Evaluate<boolean>): TupleList {
  const kept: number[] = [];
  context.forEach(list, (index) => {
    if (holds(context)) kept.push(index);
  });
  return kept.length === list.size ? list : list.pick(kept);
}
