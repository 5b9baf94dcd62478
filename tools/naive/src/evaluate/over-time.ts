/** A balance: the facts of a cell are sorted into periods, and the last, the first or each period gives a value. */
import { sum } from '../model/aggregators.ts';
import type { CubeView, Fact, StoredMeasure } from '../model/cube-view.ts';
import { byName, isTree } from '../model/look-up.ts';
import type { Path } from '../query/query.ts';

type Value = number | null;

export function valueOverTime(
  view: CubeView,
  { overTime, overTimePer }: StoredMeasure,
  facts: readonly Fact[],
  aggregate: (facts: readonly Fact[]) => Value,
): Value {
  const periodsOfEach = groups(facts, memberOf(view, overTimePer)).map((own) => groups(own, periodOf));
  if (overTime !== 'average')
    return aggregate(periodsOfEach.flatMap((own) => own.at(overTime === 'last' ? -1 : 0) ?? []));
  const means = periodsOfEach.map((own) => mean(own.flatMap((period) => aggregate(period) ?? [])));
  return sum(means.filter((each) => each !== null));
}

function mean(values: readonly number[]): Value {
  return values.length === 0 ? null : sum(values)! / values.length;
}

function periodOf({ paths }: Fact): Path | undefined {
  return paths.Time?.find((path) => !path.includes(null));
}

function memberOf({ hierarchies }: CubeView, level: string | undefined): (fact: Fact) => Path | undefined {
  if (level === undefined) return () => [];
  const [hierarchy, name] = level.slice(1, -1).split('].[') as [string, string];
  const found = byName(hierarchies, hierarchy);
  const depth = isTree(found) ? Infinity : found.levels.findIndex((each) => each.name === name) + 1;
  return ({ paths }) => paths[hierarchy]?.[0]?.slice(0, depth);
}

/** In the order of their members. A fact without a member is in none. */
function groups(facts: readonly Fact[], pathOf: (fact: Fact) => Path | undefined): Fact[][] {
  const keyOf = (fact: Fact): string | undefined =>
    pathOf(fact)
      ?.map((key) => String(key).padStart(8, '0'))
      .join();
  const keys = [...new Set(facts.flatMap((fact) => keyOf(fact) ?? []))].sort();
  return keys.map((key) => facts.filter((fact) => keyOf(fact) === key));
}
