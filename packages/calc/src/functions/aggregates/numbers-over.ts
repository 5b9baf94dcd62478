import { readRun } from '../../bulk/runs.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import { fold } from '../../evaluation/walk.ts';
import type { TupleSet } from '../../sets/tuple-set.ts';
import { nonEmptyCandidates } from '../../sparse/candidates.ts';

export type Numbers = number[] | Float64Array;

/** The values of an expression over a set that are not empty, in the order of the set. The caller may change them. */
export function numbersOver(context: Context, set: TupleSet, value: Evaluate<number | null>): Numbers {
  const run = readRun(context, set, value);
  return run?.numbers ?? fold(context, { set, evaluate: value, select: nonEmptyCandidates, add }, []);
}

function add(numbers: number[], number: number | null): number[] {
  if (number !== null) numbers.push(number);
  return numbers;
}
