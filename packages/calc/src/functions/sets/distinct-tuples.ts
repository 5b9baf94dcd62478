import type { Context } from '../../evaluation/context.ts';
import type { TupleKey } from '../../sets/tuple-key.ts';
import type { TupleList } from '../../sets/tuple-list.ts';

/** The first occurrence of each tuple that is not yet in `seen`, to which it is added. */
export function distinctTuples({ budget }: Context, list: TupleList, seen = new Set<TupleKey>()): TupleList {
  return list.filter((index) => {
    budget.step();
    const before = seen.size;
    return seen.add(list.keyAt(index)).size > before;
  });
}
