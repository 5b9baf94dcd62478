import type { Evaluate } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import { Probe, type Read } from '../evaluation/probe.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { LevelSet } from '../sets/tuple-set.ts';
import { Group, groupTuples } from './groups.ts';
import { lessonsOf } from './lessons.ts';

/** Past this many probes, walking every tuple is about as quick. */
const MAX_PROBES = 4096;

export type Factor = TupleList | LevelSet;

/** What a probe found for one group of each factor. */
export interface Finding {
  readonly groups: readonly Group[];
  /** Absent when any of the tuples may count, facts or no facts. */
  readonly reads: readonly Read[] | undefined;
}

/** Probes an expression over the product of some factors. Undefined when that would take too many probes. */
export function survey(context: Context, factors: readonly Factor[], keeps: Evaluate<boolean>): Finding[] | undefined {
  const groupsByFactor = factors.map((factor) => groupsOf(factor, context));
  let probesLeft = MAX_PROBES - groupsByFactor.reduce((product, groups) => product * groups.length, 1);
  if (probesLeft < 0) return undefined;

  const findings: Finding[] = [];
  const pending = combinations(groupsByFactor);
  for (let groups = pending.pop(); groups !== undefined; groups = pending.pop()) {
    context.budget.step();
    const members = groups.flatMap((group) => group.members);
    const { isAnywhere, inspected, reads } = Probe.run(context, members, keeps);
    if (!isAnywhere) {
      findings.push({ groups, reads });
      continue;
    }

    const at = inspected === undefined ? -1 : groups.findIndex((group) => group.members.includes(inspected));
    if (inspected !== undefined && at < 0) context.probe?.abandon(inspected);

    // The expression needs one factor's real members, as Ytd does the period. The others can still be sparse.
    const isWorthSplitting = at >= 0 && groups.some((group, i) => i !== at && group.hasStandIn);
    const list = isWorthSplitting ? factors[at]!.toList(context) : undefined;
    if (list === undefined || (groups[at]!.positions?.length ?? list.size) > probesLeft) {
      findings.push({ groups, reads: undefined });
    } else if (!list.tuple(0)[0]?.isStandIn) {
      for (const part of groups[at]!.split(list)) {
        pending.push(groups.with(at, part));
        probesLeft--;
      }
    }
  }
  return findings;
}

function groupsOf(factor: Factor, context: Context): readonly Group[] {
  if (factor.kind === 'level') {
    return [new Group([context.navigator.standIn(factor.level, factor.under)]).withNewStandIns()];
  }

  const cache = lessonsOf(context.execution).groups;
  const groups = cache.get(factor) ?? groupTuples(factor);
  cache.set(factor, groups);
  return context.probe === undefined ? groups : groups.map((group) => group.withNewStandIns());
}

function combinations(choices: readonly (readonly Group[])[]): (readonly Group[])[] {
  return choices.reduce<(readonly Group[])[]>(
    (partial, groups) => partial.flatMap((start) => groups.map((group) => [...start, group])),
    [[]],
  );
}
