import type { Execution } from '../evaluation/execution.ts';
import type { PerRun } from '../evaluation/per-run.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { Backoff } from './backoff.ts';
import type { Group } from './groups.ts';

/** What sparse evaluation has learned in one run. */
class Lessons {
  /** The lists that it has already grouped. */
  readonly groups = new WeakMap<TupleList, readonly Group[]>();
  /** By the closure of the expression that is surveyed. */
  readonly backoffs = new WeakMap<object, Backoff>();
}

const byExecution = new WeakMap<Execution, PerRun<Lessons>>();

export function lessonsOf(execution: Execution): Lessons {
  const lessons = byExecution.get(execution) ?? execution.perRun(() => new Lessons());
  byExecution.set(execution, lessons);
  return lessons.value;
}
