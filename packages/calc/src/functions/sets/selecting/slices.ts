import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { sizeOf, type TupleSet } from '../../../sets/tuple-set.ts';

/** `count` tuples from `start`, or as many as there are. A crossjoin is not listed whole. */
export function sliceOf(context: Context, set: TupleSet, start: number, count: number): TupleList {
  if (start < 0 || !(count > 0)) return TupleList.EMPTY;
  if (set.kind !== 'product') return set.toList(context).slice(start, start + count);

  const factors = set.factors.map((factor) => factor.toList(context));
  const size = sizeOf(context, set);
  const end = Math.min(size, start + count);
  context.budget.checkTuples(end - start);
  const members: Member[] = [];
  for (let index = start; index < end; index++) {
    context.budget.step();
    let repeats = size;
    for (const factor of factors) {
      repeats /= factor.size;
      factor.appendTo(members, Math.floor(index / repeats) % factor.size);
    }
  }
  return new TupleList(
    members,
    factors.reduce((sum, factor) => sum + factor.arity, 0),
  );
}

export function headOf(context: Context, set: TupleSet, count: number): TupleList {
  return sliceOf(context, set, 0, count);
}

export function tailOf(context: Context, set: TupleSet, count: number): TupleList {
  return sliceOf(context, set, Math.max(0, sizeOf(context, set) - count), count);
}
