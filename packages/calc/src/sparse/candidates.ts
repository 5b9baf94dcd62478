/**
 * Sparse evaluation visits only the tuples at which an expression can have a value. For `Units * 2` over every customer
 * and product, it goes in three steps:
 *
 * 1. `survey.ts` runs the expression on stand-ins, and learns that it is empty wherever Units is.
 * 2. The source says which combinations of customer and product have facts.
 * 3. `matches.ts` finds those among the tuples of the set, in its order. They are the *candidates*.
 */

import type { Evaluate } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { factorsOf, type TupleSet } from '../sets/tuple-set.ts';
import type { FactRows } from '../source/data-source.ts';
import { Backoff } from './backoff.ts';
import { lessonsOf } from './lessons.ts';
import { type Evidence, matchingTuples } from './matches.ts';
import { type Factor, type Finding, survey } from './survey.ts';

/** Fewer cells than this are quicker to evaluate than to survey. */
const MIN_CELLS = 256;
/** Matching one row of facts costs about as much as evaluating this many cells. */
const CELLS_PER_ROW = 3;

/**
 * The tuples of a set at which `keeps` may be true or may fail, in the order of the set. At every other tuple it is
 * false, so a caller that evaluates only these gets the answer that it would get from all.
 *
 * With `across`, a tuple is a candidate if `keeps` may hold for it beside any tuple of those sets: the other axes.
 */
export function candidates(
  context: Context,
  set: TupleSet,
  keeps: Evaluate<boolean>,
  across: readonly TupleSet[] = [],
): TupleList {
  const { settings, usesCursors } = context.execution;
  if (!settings.sparseEvaluation || usesCursors) return set.toList(context);

  const own = listWhatIsLoaded(factorsOf(set), context);
  const factors = [...own, ...listWhatIsLoaded(across.flatMap(factorsOf), context)];
  const cellCount = sizeOf(factors);
  if (cellCount === 0) return TupleList.EMPTY;
  const mustPay = settings.sparseEvaluation !== 'always';
  if (mustPay && cellCount < MIN_CELLS) return set.toList(context);

  const before = context.unknowns.checkpoint();
  const findings = survey(context, factors, keeps);
  if (findings === undefined || findings.every(({ reads }) => reads === undefined)) {
    return findings?.length === 0 ? TupleList.EMPTY : set.toList(context);
  }
  if (context.probe !== undefined) return handToEnclosingProbe(findings, context) ?? set.toList(context);

  const evidence = withoutRepeats(
    findings.flatMap((finding) => evidenceFor(finding, context)),
    own.length,
  );
  if (context.unknowns.metSince(before)) return TupleList.EMPTY;

  const size = sizeOf(own);
  const rowCount = evidence.reduce((sum, { rows }) => sum + (rows?.size ?? 0), 0);
  if (mustPay && rowCount * CELLS_PER_ROW > cellCount && size <= settings.maxTuples) return set.toList(context);

  const limit = Math.min(Math.max(size, rowCount), settings.maxTuples);
  const found = matchingTuples(context, own, evidence, limit);
  if (found === undefined) return set.toList(context);
  if (!context.unknowns.metSince(before)) context.execution.trace?.noteSparse(size, found.size);
  return found;
}

/** The candidates for being not empty, which is all that Sum, Avg and their kin need to visit. */
export function nonEmptyCandidates(context: Context, set: TupleSet, value: Evaluate<unknown>): TupleList {
  const keeps: Evaluate<boolean> = (inner) => value(inner) !== null;
  const { settings } = context.execution;
  if (set.kind !== 'list' || settings.sparseEvaluation === 'always') return candidates(context, set, keeps);
  if (set.size < MIN_CELLS) return set;
  if (context.probe !== undefined) return candidates(context, set, keeps);

  const { backoffs } = lessonsOf(context.execution);
  const backoff = backoffs.get(value) ?? new Backoff();
  backoffs.set(value, backoff);
  if (backoff.skips()) return set;
  const found = candidates(context, set, keeps);
  backoff.record(found !== set);
  return found;
}

function listWhatIsLoaded(factors: readonly Factor[], context: Context): Factor[] {
  return factors.map((factor) =>
    factor.kind === 'level' && context.navigator.hasLevelMembers(factor.level, factor.under)
      ? factor.toList(context)
      : factor,
  );
}

/** A level that is not loaded may be of any size. */
function sizeOf(factors: readonly Factor[]): number {
  const sizes = factors.map((factor) => (factor.kind === 'list' ? factor.size : Infinity));
  return sizes.includes(0) ? 0 : sizes.reduce((product, size) => product * size, 1);
}

/** Inside a probe every cell with a stand-in is empty, so no tuple is a candidate, provided the probe learns why. */
function handToEnclosingProbe(findings: readonly Finding[], { probe }: Context): TupleList | undefined {
  if (findings.some(({ reads }) => reads === undefined)) return undefined;
  for (const { reader, members } of findings.flatMap(({ reads }) => reads ?? [])) probe?.record(reader, members);
  return TupleList.EMPTY;
}

function evidenceFor({ groups, reads }: Finding, { unknowns }: Context): Evidence[] {
  if (reads === undefined) return [{ groups }];
  return reads.flatMap(({ reader, members }) => {
    const rows = unknowns.note(reader.facts(members));
    return rows === undefined || rows.size === 0 ? [] : [{ groups, members, rows }];
  });
}

/** The same rows say the same of the same groups of the set's own factors, whichever measure led to them. */
function withoutRepeats(evidence: readonly Evidence[], factorCount: number): Evidence[] {
  const latest = new Map<FactRows | undefined, Evidence>();
  return evidence.filter((each) => {
    const earlier = latest.get(each.rows);
    latest.set(each.rows, each);
    return earlier === undefined || !saysTheSame(each, earlier, factorCount);
  });
}

function saysTheSame(a: Evidence, b: Evidence, factorCount: number): boolean {
  const wereReadAlike = ({ slot }: Member): boolean => a.members?.[slot] === b.members?.[slot];
  return a.groups
    .slice(0, factorCount)
    .every((group, at) => group === b.groups[at] && group.members.every(wereReadAlike));
}
