/**
 * Down the rows of a running total, such as `Sum(Head([Sorted], Rank(…)), Revenue)`, each set begins with the one before.
 * So a sum goes on from the last, and adds only the new tuples. The order of adding is the same, and so is every digit.
 */
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Execution } from '../../evaluation/execution.ts';
import { Memo } from '../../evaluation/memo.ts';
import { canMemoize, slotsOf } from '../../evaluation/memoize.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import type { TupleSet } from '../../sets/tuple-set.ts';
import type { Dependencies } from '../../typing/dependencies.ts';

/** A shorter list is as quick to add up again. */
const SHORTEST_LIST = 16;
/** One sum is kept for each column of a result, as a rule. */
const MOST_SUMS = 256;

type Total = number | null;
type AddUp = (context: Context, set: TupleSet, start: Total) => Total;

interface Latest {
  list: TupleList;
  total: Total;
}

/** `dependencies` are those of the value that is added, without the hierarchies of the set. */
export function runningTotal(
  set: Evaluate<TupleSet>,
  addUp: AddUp,
  dependencies: Dependencies,
  execution: Execution,
): Evaluate<Total> {
  if (!canMemoize(dependencies, execution)) return (context) => addUp(context, set(context), null);

  const { unknowns } = execution;
  const slots = slotsOf(dependencies, execution);
  const sums = execution.perRun(() => ({ memo: new Memo<Latest>(slots, unknowns), count: 0 }));

  const latestIn = ({ members, shape }: Context): Latest => {
    const { memo } = sums.value;
    const known = memo.find(members, shape.lift)?.value;
    if (known !== undefined) return known;
    const latest = { list: TupleList.EMPTY, total: null };
    memo.add(members, latest, false, sums.value.count++ < MOST_SUMS, shape.lift);
    return latest;
  };

  return (context) => {
    const before = unknowns.checkpoint();
    const list = set(context);
    // A whole level is no step of a running total.
    const mayRun = list.kind === 'list' && list.size >= SHORTEST_LIST && list.selection === undefined;
    if (!mayRun || !context.canStartAgain) return addUp(context, list, null);

    const latest = latestIn(context);
    const goesOn = list.beginsWith(latest.list);
    const total = goesOn ? addUp(context, list.slice(latest.list.size), latest.total) : addUp(context, list, null);
    if (!unknowns.metSince(before)) {
      latest.list = list;
      latest.total = total;
    }
    return total;
  };
}
