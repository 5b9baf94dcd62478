/** Signed sums: a fact is multiplied by the sign of each member between it and the member that holds the whole cell. */
import type { Fact, Hierarchy, StoredMeasure } from '../model/cube-view.ts';
import { isLinked, isTree } from '../model/look-up.ts';
import type { Measure } from '../model/model.ts';
import { isWithin } from '../query/members.ts';
import type { Path } from '../query/query.ts';
import type { Scope } from './context.ts';

const SIGNS: Readonly<Record<string, number>> = { '-': -1, '~': 0 };

/** The hierarchies, of some, along which a measure takes signs. Every level of such a hierarchy has them. */
export function signedAmong({ hierarchies }: Scope, { aggregator }: Measure, names: readonly string[]): Hierarchy[] {
  if (aggregator !== 'sum') return [];
  return hierarchies.filter(({ name, levels }) => names.includes(name) && levels[0]?.unaryOperatorColumn);
}

/** The facts with their values signed. One that has no member has no sign, and is left out. */
export function withSigns(
  scope: Scope,
  measure: StoredMeasure,
  facts: readonly Fact[],
  pathsIn: (hierarchy: string) => Path[],
): readonly Fact[] {
  const linked = scope.hierarchies.map(({ name }) => name).filter((name) => isLinked(measure.cube, name));
  return signedAmong(scope, measure, linked).reduce((sofar, hierarchy) => {
    const depth = sharedDepth(pathsIn(hierarchy.name));
    return sofar.flatMap((fact) => {
      const path = fact.paths[hierarchy.name]?.[0];
      if (path === undefined) return [];
      const signs = path.map((_, at) => signOf(hierarchy, path.slice(0, at + 1))).slice(depth);
      const sign = signs.reduce((product, each) => product * each, 1);
      const value = fact.row[measure.column];
      return {
        ...fact,
        row: { ...fact.row, [measure.column]: typeof value === 'number' && sign !== 0 ? sign * value || 0 : null },
      };
    });
  }, facts);
}

function signOf(hierarchy: Hierarchy, member: Path): number {
  // In a tree each member has a row of its own. Else any row below it has its sign.
  const depth = isTree(hierarchy) ? member.length : hierarchy.levels.length;
  const { row } = hierarchy.rows.find(({ path }) => path.length === depth && isWithin(path, member))!;
  const level = hierarchy.levels[isTree(hierarchy) ? 0 : member.length - 1]!;
  return SIGNS[String(row[level.unaryOperatorColumn!])] ?? 1;
}

/** The depth of the lowest member that holds them all. */
function sharedDepth([first = [], ...others]: readonly Path[]): number {
  let depth = first.length;
  while (!others.every((path) => isWithin(path, first.slice(0, depth)))) depth--;
  return depth;
}
