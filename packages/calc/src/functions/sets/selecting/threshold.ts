import { type Calc, unconverted } from '../../../compile/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { isSameAcross, readRun } from '../../../sparse/runs.ts';
import { COMPARISON_TESTS } from '../../operators/comparison.ts';

/** Undefined where the condition has to be evaluated tuple by tuple after all. */
type Selector = (context: Context, set: TupleSet) => TupleList | undefined;

/** Filters by a run, for a condition that compares a cell with one number for the whole set. */
export function byThreshold(condition: Calc): Selector | undefined {
  const { name, args } = unconverted(condition);
  const test = COMPARISON_TESTS.get(name);
  const [cell, bound] = args;
  if (test === undefined || cell === undefined || bound === undefined) return undefined;

  return (context, set) => {
    const run = readRun(context, set, cell.evaluate);
    if (run === undefined || !isSameAcross(context, run.list, bound.dependencies)) return undefined;
    const { list, indexes, numbers } = run;
    // A comparison does not look at its right side when the left is empty.
    if (numbers.length === 0) return TupleList.EMPTY;
    const threshold = bound.evaluate(context);
    if (typeof threshold !== 'number') return undefined;
    let kept = 0;
    for (let at = 0; at < numbers.length; at++) {
      if (test(numbers[at]!, threshold)) indexes[kept++] = indexes[at]!;
    }
    return list.pick(indexes.subarray(0, kept));
  };
}
