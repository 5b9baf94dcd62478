import type { Evaluate } from '../compile/calc.ts';
import { type Dependencies, dependsOn } from '../compile/dependencies.ts';
import type { Context } from '../evaluation/context.ts';
import { fold, type Walk } from '../evaluation/walk.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { CellRun } from '../source/data-source.ts';
import { nonEmptyCandidates } from './candidates.ts';

/** Fewer members than this are as quick to visit one by one. */
const MIN_MEMBERS = 16;

export interface Run extends CellRun {
  readonly list: TupleList;
}

/**
 * The values of an expression over a set, read in one call and without moving the context. Undefined unless the
 * expression is a plain read of stored cells that are loaded; the caller then walks the set, which notes what is not.
 */
export function readRun(context: Context, set: TupleSet, value: Evaluate<unknown>): Run | undefined {
  const { statement } = context;
  const { bulkReads } = statement.settings;
  if (!bulkReads || context.probe !== undefined || statement.usesCursors) return undefined;
  const list = loadedList(context, set);
  if (list?.arity !== 1 || list.size < (bulkReads === 'always' ? 1 : MIN_MEMBERS)) return undefined;

  const first = list.member(0);
  const cell = statement.plainCells.get(value);
  if (cell === undefined || first.nature !== 'stored' || !isSameAcross(context, list, cell.dependencies))
    return undefined;
  const coordinates = cell.coordinates(context);
  if (coordinates.some(({ slot }) => slot === first.slot)) return undefined;

  const mark = context.mark();
  context.enter(first);
  context.enterTuple(coordinates);
  const { plan } = context.shape;
  const run = plan.kind === 'stored' ? plan.reader.readAcross?.(context.members, list) : undefined;
  context.restore(mark);
  if (run === undefined) return undefined;

  context.budget.takeSteps(list.size);
  if (run.indexes.length < list.size) statement.trace?.noteSparse(list.size, run.indexes.length);
  return { list, indexes: run.indexes, numbers: run.numbers };
}

/** Whether an expression has one value at every member of a list. */
export function isSameAcross({ statement }: Context, list: TupleList, dependencies: Dependencies): boolean {
  if (dependencies.isVolatile || (dependencies.readsCells && statement.hasVolatileFormula)) return false;
  return !dependsOn(dependencies, list.member(0).hierarchy);
}

/** Adds up the values of an expression over a set. `add` is given all that are not empty, and perhaps some that are. */
export function foldValues<Value, State>(
  context: Context,
  set: TupleSet,
  value: Evaluate<Value>,
  add: Walk<Value, State>['add'],
  initial: State,
): State {
  const run = readRun(context, set, value);
  if (run === undefined) return fold(context, { set, evaluate: value, select: nonEmptyCandidates, add }, initial);

  const { list, indexes, numbers } = run;
  let state = initial;
  for (let at = 0; at < numbers.length; at++) state = add(state, numbers[at] as Value, list, indexes[at]!);
  return state;
}

function loadedList(context: Context, set: TupleSet): TupleList | undefined {
  if (set.kind === 'list') return set;
  return set.kind === 'level' && context.navigator.hasLevelMembers(set.level, set.under)
    ? set.toList(context)
    : undefined;
}
