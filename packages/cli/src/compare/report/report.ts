import type { DistinctQuery } from '../../query-log/logged-query.ts';
import type { Cause } from '../causes/suspect.ts';
import type { Verdict } from '../judge/judge.ts';
import { type Outcome, outcomes } from '../judge/outcomes.ts';

export interface Comparison extends DistinctQuery, Verdict {
  readonly causes: readonly Cause[];
  readonly milliseconds: { readonly before: number; readonly after: number };
}

/** What `--json` writes, and the other reports are made from. */
export interface Report {
  readonly format: 'cubewright-comparison';
  readonly version: 1;
  readonly madeAt: string;
  /** The server or the recording. */
  readonly against: string;
  /** Whether the run ended, some query had an answer on both sides, and every outcome is an accepted one. */
  readonly passed: boolean;
  readonly accepted: readonly Outcome[];
  /** The distinct queries that a stopped run did not reach. */
  readonly unreached: number;
  readonly counts: Readonly<Record<Outcome, number>>;
  /** Over the queries that both sides answered. */
  readonly times: { readonly queries: number; readonly before: number; readonly after: number };
  /** The gravest first, and among those the most often asked. */
  readonly queries: readonly Comparison[];
}

const ANSWERED: readonly Outcome[] = ['same', 'order', 'names', 'formats', 'values'];

export function reportOf(
  comparisons: readonly Comparison[],
  { against, accept, unreached }: { against: string; accept: readonly Outcome[]; unreached: number },
): Report {
  const accepted = outcomes.filter((outcome) => ['same', 'both-refuse', ...accept].includes(outcome));
  const countOf = (outcome: Outcome): number => comparisons.filter((each) => each.outcome === outcome).length;
  const answered = comparisons.filter(({ outcome }) => ANSWERED.includes(outcome));
  const timeOf = (side: 'before' | 'after'): number => answered.reduce((sum, each) => sum + each.milliseconds[side], 0);
  const gravity = ({ outcome }: Comparison): number => outcomes.indexOf(outcome);
  return {
    format: 'cubewright-comparison',
    version: 1,
    madeAt: new Date().toISOString(),
    against,
    passed: unreached === 0 && answered.length > 0 && comparisons.every(({ outcome }) => accepted.includes(outcome)),
    accepted,
    unreached,
    counts: Object.fromEntries(outcomes.map((outcome) => [outcome, countOf(outcome)])) as Report['counts'],
    times: { queries: answered.length, before: timeOf('before'), after: timeOf('after') },
    queries: comparisons.toSorted((left, right) => gravity(right) - gravity(left) || right.count - left.count),
  };
}
