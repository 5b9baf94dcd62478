import { calcError } from '../errors.ts';
import type { Unknowns } from '../source/unknowns.ts';
import type { Evaluate } from './calc.ts';
import { Memo } from './memo.ts';

/**
 * Makes a closure run once in a statement, on first use, in the slicer's context: the rule for named sets and for
 * the defaults of parameters. `name` is for the error when it needs its own value.
 */
export function once<T>(name: string, evaluate: Evaluate<T>, unknowns: Unknowns): Evaluate<T> {
  const memo = new Memo<T>([], unknowns);
  let isRunning = false;

  return (context) => {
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
