/**
 * The head of `Order(level, cell, BDESC)` is its `TopCount`, which need not sort the level, nor read it if the database
 * can rank it. So `Subset(Order([Customer].[Name].Members, Revenue, BDESC), 100, 50)` is cut from the top 150.
 */
import type { CellValue } from '@cubewright/udf-sdk';
import type { CallSite } from '../../../compile/call-site.ts';
import { types } from '../../../compile/define.ts';
import { type Calc, type Evaluate, unconverted } from '../../../evaluation/calc.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { namedCell } from '../../../sparse/best.ts';
import { extremes } from './extremes.ts';

/** For a longer head, sorting all of the level is as quick. */
const LONGEST_HEAD = 2000;

/** A set whose first tuples, as many as `sizeOf` says, are those of another. `bounds` are the arguments that decide that. */
export function setUpTo(
  set: Evaluate<TupleSet>,
  sizeOf: Evaluate<number>,
  bounds: readonly (Calc | undefined)[],
  call: CallSite<{ readonly set: Calc }>,
): Evaluate<TupleSet> {
  const { traits, args } = unconverted(call.nodes.set);
  const [sorted, key, flag] = args;
  const isDescent = traits?.isSort && args.length === 3 && flag!.literal === 'BDESC';
  const cell = isDescent ? namedCell(key!) : undefined;
  // Heads of many sizes are cut from one sort, which is remembered. A volatile size may name an alias within the set.
  const hasOneSize = bounds.every((bound) => !bound?.dependencies.slots && !bound?.dependencies.isVolatile);
  if (cell === undefined || !hasOneSize || !call.settings.sparseEvaluation) return set;

  const unsorted = call.closureOf(sorted!, types.lazySet) as Evaluate<TupleSet>;
  const value = call.closureOf(key!, types.value) as Evaluate<CellValue>;
  return (context) => {
    const size = sizeOf(context);
    const isShort = size >= 1 && size <= LONGEST_HEAD && !context.execution.usesCursors;
    const whole = isShort ? unsorted(context) : undefined;
    return whole?.kind === 'level' ? extremes(context, whole, 'Top', size, value, cell) : set(context);
  };
}
