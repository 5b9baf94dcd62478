import type { Budget } from '../budget.ts';
import type { Evaluate } from '../evaluation/calc.ts';
import { REFERENCE_BYTES } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { Type } from '../typing/type.ts';

/** A text or a set up to this long is paid for by the steps that lead to it. */
const SHORT = 1024;
const CHARACTER_BYTES = 2;

/** Tells the budget of each long text or set that a call gives. A few such calls can take seconds and fill the heap. */
export function metered(evaluate: Evaluate<unknown>, { kind }: Type, budget: Budget): Evaluate<unknown> {
  if (kind === 'string') return meteredText(evaluate as Evaluate<string | null>, budget);
  return kind === 'set' ? meteredSet(evaluate as Evaluate<TupleSet>, budget) : evaluate;
}

function meteredText(evaluate: Evaluate<string | null>, budget: Budget): Evaluate<string | null> {
  return (context) => {
    const text = evaluate(context);
    if (text === null || text.length <= SHORT) return text;
    budget.checkStringLength(text.length);
    budget.reserve(text.length * CHARACTER_BYTES);
    // A joined text takes its room only when it is first read, which may be where nothing checks. A match reads it.
    /^/.test(text);
    return text;
  };
}

function meteredSet(evaluate: Evaluate<TupleSet>, budget: Budget): Evaluate<TupleSet> {
  return (context) => {
    const set = evaluate(context);
    if (set.kind === 'list' && set.size > SHORT) budget.reserve(set.members.length * REFERENCE_BYTES);
    return set;
  };
}
