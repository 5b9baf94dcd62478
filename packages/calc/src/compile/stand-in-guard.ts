import type { Calc, Evaluate } from '../evaluation/calc.ts';
import type { Member } from '../model/member.ts';

/**
 * The closure of an argument, for a function that looks at the members that it is given. What such a function makes
 * of a stand-in says nothing about the members that it stands for, so the context is told.
 */
export function guardStandIns({ type, dependencies, evaluate }: Calc): Evaluate<unknown> {
  if (dependencies.slots === 0n) return evaluate;
  if (type.kind === 'member') return (context) => context.inspect(evaluate(context) as Member);
  if (type.kind !== 'tuple') return evaluate;
  return (context) => {
    const tuple = evaluate(context) as readonly Member[];
    for (const member of tuple) context.inspect(member);
    return tuple;
  };
}
