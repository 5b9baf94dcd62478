import { isCellError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';

/** An error met while something is unknown may not be real, so the set is empty for now. */
export function guessing<T extends TupleSet>(context: Context, evaluate: () => T): T | TupleList {
  const before = context.unknowns.checkpoint();
  const mark = context.mark();
  try {
    return evaluate();
  } catch (error) {
    if (!context.unknowns.metSince(before) || !isCellError(error)) throw error;
    context.restore(mark);
    return TupleList.EMPTY;
  }
}
