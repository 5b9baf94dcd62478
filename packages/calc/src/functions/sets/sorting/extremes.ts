import type { CellValue } from '@cubewright/udf-sdk';
import { foldValues, type Run, withRun } from '../../../bulk/runs.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { concatenate } from '../../../sets/hierarchy-checks.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { bestCandidates } from '../../../sparse/best.ts';
import { headOf } from '../selecting/slices.ts';
import { keyOfNumber, keysOfRun, keysOfValues, leastIndexes, reversed } from './sort-keys.ts';

export type End = 'Top' | 'Bottom';

/** The tuples of a set that have a value, with their values. */
export interface Valued<T> {
  readonly list: TupleList;
  readonly values: readonly T[];
}

interface Found<T> {
  readonly members: Member[];
  readonly values: T[];
}

/** The first `count` tuples of a set sorted by value: BDESC for the top, and BASC for the bottom. */
export function extremes(
  context: Context,
  set: TupleSet,
  end: End,
  count: number,
  value: Evaluate<CellValue>,
  /** Given when the value is that of one named cell. */
  cell?: readonly Member[],
): TupleList {
  if (count < 1) return TupleList.EMPTY;
  if (end === 'Bottom') {
    const list = set.toList(context);
    const keys = keysOfRun(context, list, value) ?? keysOfValues(context.evaluateEach(list, value));
    return list.pick(leastIndexes(keys, count));
  }
  const before = context.unknowns.checkpoint();
  const inBulk = withRun(context, set, value, (run) => topOfRun(run, count));
  if (inBulk !== undefined) return inBulk;
  const shortlist = cell && set.kind === 'level' ? bestCandidates(context, set, count, cell) : undefined;
  const valued = valuedTuples(context, shortlist ?? set, value);
  if (valued === undefined || context.unknowns.metSince(before)) return TupleList.EMPTY;
  const best = valued.list.pick(leastIndexes(reversed(keysOfValues(valued.values)), count));
  return concatenate([best, emptyTuples(context, set, valued.list, count - best.size)], undefined);
}

/** Undefined if the top reaches the empty tuples. */
function topOfRun({ list, indexes, numbers }: Run, count: number): TupleList | undefined {
  if (numbers.length < count) return undefined;
  // The keys take the place of the numbers, which are not needed again.
  for (let at = 0; at < numbers.length; at++) numbers[at] = -keyOfNumber(numbers[at]!);
  return list.pick(leastIndexes(numbers, count).map((at) => indexes[at]!));
}

/** Undefined while any is unknown, so that nothing is loaded for the empty tuples before they are known to matter. */
export function valuedTuples<T>(context: Context, set: TupleSet, value: Evaluate<T | null>): Valued<T> | undefined {
  const before = context.unknowns.checkpoint();
  const { members, values } = foldValues(context, set, value, addValued<T>, { members: [], values: [] });
  if (context.unknowns.metSince(before)) return undefined;
  return { list: new TupleList(members, members.length / values.length || 1), values };
}

function addValued<T>(found: Found<T>, value: T | null, list: TupleList, index: number): Found<T> {
  if (value === null) return found;
  list.appendTo(found.members, index);
  found.values.push(value);
  return found;
}

/** The first `count` tuples of a set that are not among those with a value. */
export function emptyTuples(context: Context, set: TupleSet, valued: TupleList, count: number): TupleList {
  if (count < 1) return TupleList.EMPTY;
  const first = headOf(context, set, valued.size + count);
  return first.filter((index) => valued.indexOf(first.tuple(index)) < 0).slice(0, count);
}
