/**
 * A *run* is the values of an expression over a list of members, as two arrays: where they are not empty, and what they
 * are. `Sum([Customer].[Name].Members, Revenue - Cost)` reads one run for each measure and subtracts one from the other,
 * without once moving the context to a customer.
 */
import type { Calc, Evaluate } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import { fold, type Walk } from '../evaluation/walk.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { MemberList } from '../source/data-source.ts';
import type { CellRun } from '../source/run-writer.ts';
import { nonEmptyCandidates } from '../sparse/candidates.ts';
import { trueCount, trueIndexes, type Vector } from './vector.ts';
import { VectorEvaluator } from './vector-evaluator.ts';

/** Fewer members than this are as quick to visit one by one. */
const MIN_MEMBERS = 16;

export interface Run extends CellRun {
  readonly list: TupleList;
}

/**
 * The values of an expression over a set that are not empty, computed in bulk. Where that cannot be done it is
 * undefined; the caller then walks the set, which also notes the cells that are not loaded.
 */
export function readRun(context: Context, set: TupleSet, value: Evaluate<unknown>): Run | undefined {
  const list = bulkList(context, set);
  return list && runOver(context, list, value);
}

/** As `readRun`, for a caller that keeps nothing of the run but what `use` makes of it. */
export function withRun<T>(
  context: Context,
  set: TupleSet,
  value: Evaluate<unknown>,
  use: (run: Run) => T,
): T | undefined {
  const list = bulkList(context, set);
  if (list === undefined) return undefined;
  return context.execution.runWriter.recycling(() => {
    const run = runOver(context, list, value);
    return run && use(run);
  });
}

/** As `readRun`, the tuples of a set at which a condition holds. */
export function filterInBulk(context: Context, set: TupleSet, condition: Calc): TupleList | undefined {
  const list = bulkList(context, set);
  if (list === undefined) return undefined;
  return context.execution.runWriter.recycling(() => {
    const vector = vectorOver(context, list, condition);
    return vector && list.pick(trueIndexes(vector, list.size));
  });
}

/** How many members of a whole level `filterInBulk` would keep, if the level's census is enough to tell. */
export function countByCensus(context: Context, set: TupleSet, condition: Calc): number | undefined {
  const { source, subcube, runWriter } = context.execution;
  if (!allowsBulk(context) || set.kind !== 'level' || set.under?.isAll === false || !subcube.isWhole) return undefined;
  const census = context.navigator.hasLevelMembers(set.level) ? undefined : source.members.census?.(set.level);
  if (census === undefined) return undefined;
  return runWriter.recycling(() => {
    const vector = vectorOver(context, census, condition);
    return vector && trueCount(vector, census.size);
  });
}

/** Adds up the values of an expression over a set. `add` is given all that are not empty, and perhaps some that are. */
export function foldValues<Value, State>(
  context: Context,
  set: TupleSet,
  value: Evaluate<Value>,
  add: Walk<Value, State>['add'],
  initial: State,
): State {
  const inBulk = withRun(context, set, value, ({ list, indexes, numbers }) => {
    let state = initial;
    for (let at = 0; at < numbers.length; at++) state = add(state, numbers[at] as Value, list, indexes[at]!);
    return { state };
  });
  return inBulk ? inBulk.state : fold(context, { set, evaluate: value, select: nonEmptyCandidates, add }, initial);
}

/** The set as a list of stored members, if it is one, is loaded, and is worth evaluating in bulk. */
function bulkList(context: Context, set: TupleSet): TupleList | undefined {
  const { settings } = context.execution;
  if (!allowsBulk(context) || set.kind === 'product') return undefined;
  if (set.kind === 'level' && !context.navigator.hasLevelMembers(set.level, set.under)) return undefined;
  const list = set.toList(context);
  const isLong = list.size >= (settings.bulkReads === 'always' ? 1 : MIN_MEMBERS);
  return isLong && list.arity === 1 && list.member(0).nature === 'stored' ? list : undefined;
}

function allowsBulk({ execution, probe }: Context): boolean {
  return execution.settings.bulkReads !== false && !execution.usesCursors && probe === undefined;
}

function runOver(context: Context, list: TupleList, value: Evaluate<unknown>): Run | undefined {
  const calc = context.execution.scalarNodes.get(value);
  if (calc === undefined || calc.type.kind === 'logical') return undefined;
  const vector = vectorOver(context, list, calc);
  return vector?.rest === null ? { list, indexes: vector.indexes, numbers: vector.numbers } : undefined;
}

function vectorOver(context: Context, list: MemberList, calc: Calc): Vector | undefined {
  const mark = context.mark();
  context.enter(list.member(0));
  const vector = new VectorEvaluator(context, list).evaluate(calc, true);
  context.restore(mark);
  if (vector === undefined) return undefined;

  context.budget.takeSteps(list.size);
  if (vector.indexes.length < list.size) context.execution.trace?.noteSparse(list.size, vector.indexes.length);
  return vector;
}
