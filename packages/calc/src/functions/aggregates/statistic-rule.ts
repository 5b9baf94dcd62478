import type { CallSite } from '../../compile/call-site.ts';
import type { Calc, Evaluate, StripRule } from '../../evaluation/calc.ts';
import type { TupleSet } from '../../sets/tuple-set.ts';
import { ignoringUnrelated } from '../../totals/unrelated.ts';

/** The strip rule of a function of a `set` and a `value`. There is none while each call must count its iterations. */
export function statisticRule(
  set: Evaluate<TupleSet>,
  { nodes, settings }: CallSite<{ readonly set: Calc; readonly value: Calc }>,
  of: (numbers: number[]) => number,
): StripRule | undefined {
  if (settings.maxIterations > 0) return undefined;
  const evaluate: Evaluate<TupleSet> = (context) => ignoringUnrelated(context, set(context));
  return { kind: 'statistic', set: { evaluate, dependencies: nodes.set.dependencies }, operand: nodes.value, of };
}
