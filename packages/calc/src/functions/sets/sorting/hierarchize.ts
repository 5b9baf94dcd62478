import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { compareMembers } from '../../../model/natural-order.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { factorsOf, LevelSet, ProductSet, type TupleSet } from '../../../sets/tuple-set.ts';
import { ranksOf, sortedIndexes } from './sort-keys.ts';

export const hierarchize = defineFunction({
  name: 'Hierarchize',
  summary: 'A set in natural order: a parent, then each of its children with their descendants.',
  examples: [
    {
      mdx: 'Hierarchize({[Time].[2024].[Q1], [Time].[2024], [Time].[2023]})',
      gives: '{[Time].[2023], [Time].[2024], [Time].[2024].[Q1]}',
    },
  ],
  overloads: [
    overload({
      params: {
        set: types.lazySet,
        flag: types.symbol('PRE', 'POST').doc('POST puts a parent after its descendants.').optional(),
      },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile:
        ({ set, flag }) =>
        (context) =>
          hierarchized(context, set(context), flag === 'POST'),
    }),
  ],
});

/** A product of sorted factors is sorted, unless one has duplicates: their tuples must then be brought together. */
export function hierarchized(context: Context, set: TupleSet, post: boolean): TupleSet {
  const factors = factorsOf(set).map((factor) => {
    const isLevel = factor.kind === 'level' && !(post && factor.level.isParentChild);
    return isLevel ? new LevelSet(factor.level, factor.under) : sorted(context, factor.toList(context), post);
  });
  if (factors.length === 1) return factors[0]!;
  const hasDuplicates = factors.some((factor) => factor.kind === 'list' && !isAscending(context, factor, post));
  return hasDuplicates ? sorted(context, set.toList(context), post) : new ProductSet(factors);
}

function sorted(context: Context, list: TupleList, post: boolean): TupleList {
  if (isAscending(context, list, post)) return list;
  const keys = list.hierarchies.map((_, column) => {
    const members = Array.from({ length: list.size }, (_, index) => list.member(index, column));
    return ranksOf(members, (a: Member, b: Member) => {
      context.budget.step();
      return compareMembers(a, b, post);
    });
  });
  return list.pick(sortedIndexes(keys));
}

/** Whether each tuple comes strictly after the one before. */
function isAscending({ budget }: Context, list: TupleList, post: boolean): boolean {
  for (let index = 1; index < list.size; index++) {
    budget.step();
    let order = 0;
    for (let column = 0; order === 0 && column < list.arity; column++) {
      order = compareMembers(list.member(index - 1, column), list.member(index, column), post);
    }
    if (order >= 0) return false;
  }
  return true;
}
