import { calcError } from '../errors.ts';
import type { Evaluate } from './calc.ts';
import type { Execution } from './execution.ts';
import { Memo } from './memo.ts';

/**
 * Makes a closure be evaluated once in a run, on first use, in the slicer's context: the rule for named sets and for
 * the defaults of parameters. `name` is for the error when it needs its own value.
 */
export function once<T>(name: string, evaluate: Evaluate<T>, execution: Execution): Evaluate<T> {
  const { unknowns } = execution;
  const remembered = execution.perRun(() => new Memo<T>([], unknowns));
  let isRunning = false;

  return (context) => {
    const memo = remembered.value;
    const entry = memo.find(context.members);
    if (entry !== undefined) return entry.value;
    if (isRunning) throw calcError('MDX_CYCLE', `${name} is defined in terms of itself.`);

    const before = unknowns.checkpoint();
    const mark = context.mark();
    isRunning = true;
    try {
      context.enterPlace(context.slicer);
      const value = context.outsideProbe(evaluate);
      memo.add(context.members, value, unknowns.metSince(before), false);
      return value;
    } finally {
      isRunning = false;
      context.restore(mark);
    }
  };
}
