/**
 * A *walk* evaluates an expression at each tuple of a set, and adds the values to a state:
 *
 *     fold(context, { set, evaluate: value, add: (total, part) => total + part }, 0)
 *
 * The state is an argument rather than a local of the caller's, so a long walk can be put aside with it (see
 * `pauses.ts`) and go on later from the same tuple.
 */

import type { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { Evaluate } from './calc.ts';
import type { Context } from './context.ts';
import { PAUSED } from './pauses.ts';

/** An expression over the tuples of a set, and how its values add up. Both functions should outlive the call. */
export interface Walk<Value, State> {
  readonly set: TupleSet;
  readonly evaluate: Evaluate<Value>;
  /** Picks the tuples to visit. They are all visited without it. */
  readonly select?: (context: Context, set: TupleSet, evaluate: Evaluate<Value>) => TupleList;
  readonly add: (state: State, value: Value, list: TupleList, index: number) => State;
}

/** Adds up a walk. Unlike `context.forEach`, it can pause for other queries and go on where it was. */
export function fold<Value, State>(context: Context, walk: Walk<Value, State>, initial: State): State {
  const { budget, unknowns, pauses } = context;
  const { set, evaluate, select, add } = walk;
  const before = unknowns.checkpoint();
  const stop = pauses.isResuming ? pauses.take(walk, context) : undefined;
  if (stop?.isGuess) unknowns.meet();
  if (stop !== undefined && !pauses.isResuming) budget.extendSlice();

  const list = stop?.list ?? select?.(context, set, evaluate) ?? set.toList(context);
  let state = stop === undefined ? initial : (stop.state as State);
  let index = stop?.index ?? 0;
  if (list.size === 0) return state;

  const mark = context.mark();
  const outerCursor = context.execution.usesCursors ? context.cursors.get(list) : undefined;
  for (let column = 0; column < list.arity; column++) context.enter(list.member(0, column));
  try {
    for (; index < list.size; index++) {
      budget.step();
      if (budget.shouldPause && index > 0 && mayPause(context, walk, mark, list, index)) throw PAUSED;
      context.moveTo(list, index);
      state = add(state, evaluate(context), list, index);
    }
  } catch (thrown) {
    if (thrown !== PAUSED) throw thrown;
    context.restore(mark);
    pauses.keep({ walk, place: context.place(), list, index, state, isGuess: unknowns.metSince(before) });
    throw thrown;
  }
  context.restore(mark);
  if (outerCursor !== undefined) context.cursors.set(list, outerCursor);
  return state;
}

/** The `add` of a walk that lists its values. */
export function append<Value>(values: Value[], value: Value): Value[] {
  values.push(value);
  return values;
}

function mayPause<Value, State>(
  context: Context,
  walk: Walk<Value, State>,
  mark: number,
  list: TupleList,
  index: number,
): boolean {
  if (context.canStartAgain) {
    // A walk is known by the context around it.
    context.restore(mark);
    if (context.pauses.mayPause(walk, context.place(), index)) return true;
    context.enterTuple(list.tuple(index));
  }
  // Asking again at every step would cost more than the steps do.
  context.budget.putOffPause();
  return false;
}
