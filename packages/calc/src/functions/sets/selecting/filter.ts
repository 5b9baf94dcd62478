import { filterInBulk } from '../../../bulk/runs.ts';
import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import { fold, type Walk } from '../../../evaluation/walk.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { candidates } from '../../../sparse/candidates.ts';

export const filter = defineFunction({
  name: 'Filter',
  traits: { isFilter: true },
  summary: 'The tuples of a set for which a condition holds, in the order of the set.',
  examples: [{ mdx: 'Filter([Time].[Year].Members, [Time].CurrentMember.Name = "2024")', gives: '{[Time].[2024]}' }],
  overloads: [
    overload({
      params: { set: types.lazySet, condition: types.logical.over('set') },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      compile: ({ set, condition }, call) => {
        const holds: Evaluate<boolean> = (context) => condition(context) === true;
        return (context) => {
          const whole = set(context);
          return filterInBulk(context, whole, call.nodes.condition) ?? tuplesWhere(context, whole, holds);
        };
      },
    }),
  ],
});

/** The tuples that a walk has kept, by their places in the list that it visits. */
interface Kept {
  list: TupleList;
  readonly indexes: number[];
}

/** The tuples of a set at which a condition holds. It is evaluated only where the facts leave that possible. */
export function tuplesWhere(context: Context, set: TupleSet, holds: Evaluate<boolean>): TupleList {
  return keep(context, { set, evaluate: holds, select: candidates, add });
}

export function keepWhere(context: Context, list: TupleList, holds: Evaluate<boolean>): TupleList {
  return keep(context, { set: list, evaluate: holds, add });
}

function keep(context: Context, walk: Walk<boolean, Kept>): TupleList {
  const { list, indexes } = fold(context, walk, { list: TupleList.EMPTY, indexes: [] });
  return indexes.length === list.size ? list : list.pick(indexes);
}

function add(kept: Kept, holds: boolean, list: TupleList, index: number): Kept {
  kept.list = list;
  if (holds) kept.indexes.push(index);
  return kept;
}
