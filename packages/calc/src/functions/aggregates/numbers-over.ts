import type { Evaluate } from '../../compile/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import type { TupleSet } from '../../sets/tuple-set.ts';
import { nonEmptyCandidates } from '../../sparse/candidates.ts';

/** The values of an expression over a set that are not empty, in the order of the set. The caller may change them. */
export function numbersOver(context: Context, set: TupleSet, value: Evaluate<number | null>): number[] {
  const numbers: number[] = [];
  context.forEach(nonEmptyCandidates(context, set, value), () => {
    const number = value(context);
    if (number !== null) numbers.push(number);
  });
  return numbers;
}
