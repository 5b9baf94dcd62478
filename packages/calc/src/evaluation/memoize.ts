/**
 * A call that takes or gives a set is remembered by the current members that it depends on. So a share of
 * `Sum([Store].Members, Units)` on a thousand rows of stores adds the stores up once, with no `Cache()`.
 *
 * Most values are never asked for again. A memo therefore starts on trial, and may grow only once it has had a hit.
 */

import { type Dependencies, dependsOn } from '../typing/dependencies.ts';
import type { Evaluate } from './calc.ts';
import type { Execution } from './execution.ts';
import { Memo } from './memo.ts';

/** How much one memo keeps, counting an entry as a few members, before it keeps only its latest value. */
const CAPACITY = 2_000_000;
/** The same, until one of its values has been asked for again. */
const TRIAL_CAPACITY = 100_000;
const ENTRY_WEIGHT = 40;
/** A number from a walk this short, such as a year to date, costs less to compute again than to keep for each cell. */
const CHEAP_STEPS = 32;
/** The weight up to which a memo keeps even those. */
const CHEAP_CAPACITY = 256 * ENTRY_WEIGHT;

export function canMemoize(dependencies: Dependencies, { settings }: Execution): boolean {
  return settings.memoization && !dependencies.isVolatile;
}

export function slotsOf(dependencies: Dependencies, { cube }: Execution): number[] {
  return cube.hierarchies.filter((hierarchy) => dependsOn(dependencies, hierarchy)).map(({ slot }) => slot);
}

/** Makes a closure run once for each distinct combination of the current members that it depends on. */
export function memoize<T>(evaluate: Evaluate<T>, dependencies: Dependencies, execution: Execution): Evaluate<T> {
  if (!canMemoize(dependencies, execution)) return evaluate;

  const { unknowns } = execution;
  const { readsCells } = dependencies;
  const slots = slotsOf(dependencies, execution);
  const trials = execution.perRun(() => ({ memo: new Memo<T>(slots, unknowns), weight: 0, capacity: TRIAL_CAPACITY }));

  return (context) => {
    const { members, budget } = context;
    if (readsCells && execution.hasVolatileFormula) return evaluate(context);
    const trial = trials.value;
    const { memo } = trial;
    // A probe has to see each read that involves its stand-ins.
    if (context.probe !== undefined && memo.seesStandIn(members)) return evaluate(context);

    const { lift } = context.shape;
    const entry = memo.find(members, lift);
    if (entry !== undefined) {
      trial.capacity = CAPACITY;
      return entry.value;
    }

    const before = unknowns.checkpoint();
    const start = budget.steps;
    const value = context.outsideProbe(evaluate);
    const steps = budget.steps - start;
    const isCheap = steps < CHEAP_STEPS && (typeof value === 'number' || value === null);
    if (isCheap && trial.weight > CHEAP_CAPACITY) return value;

    const keeps = trial.weight < trial.capacity;
    memo.add(members, value, unknowns.metSince(before), keeps, lift);
    if (keeps) trial.weight += ENTRY_WEIGHT + sizeOf(value);
    return value;
  };
}

function sizeOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const { size, length } = value as { size?: number; length?: number };
  return size ?? length ?? 0;
}
