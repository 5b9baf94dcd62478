import type { Evaluate } from '../evaluation/calc.ts';
import { REFERENCE_BYTES } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { Type } from '../typing/type.ts';

/** A text or a set up to this long is paid for by the steps that lead to it. */
const SHORT = 1024;
const CHARACTER_BYTES = 2;

/** Tells the budget of each long text or set that a call gives. A few such calls can take seconds and fill the heap. */
export function metered(evaluate: Evaluate<unknown>, { kind }: Type): Evaluate<unknown> {
  if (kind === 'string') return meteredText(evaluate as Evaluate<string | null>);
  return kind === 'set' ? meteredSet(evaluate as Evaluate<TupleSet>) : evaluate;
}

function meteredText(evaluate: Evaluate<string | null>): Evaluate<string | null> {
  return (context) => {
    const text = evaluate(context);
    if (text === null || text.length <= SHORT) return text;
    context.budget.checkStringLength(text.length);
    context.budget.reserve(text.length * CHARACTER_BYTES);
    // A joined text takes its room only when it is first read, which may be where nothing checks. A match reads it.
    /^/.test(text);
    return text;
  };
}

function meteredSet(evaluate: Evaluate<TupleSet>): Evaluate<TupleSet> {
  return (context) => {
    const set = evaluate(context);
    if (set.kind === 'list' && set.size > SHORT) context.budget.reserve(set.size * set.arity * REFERENCE_BYTES);
    return set;
  };
}
