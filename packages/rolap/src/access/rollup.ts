import {
  combinationOf,
  type FactFilter,
  type FactRegion,
  type Grain,
  type Member,
  type ResultWarning,
} from '@cubewright/calc/internal';
import type { CubeAccess } from './cube-access.ts';
import type { HierarchyAccess } from './hierarchy-access.ts';

/** Whether a role may have the cells of a member: it is not denied, nor a total that the policy hides. */
function hasCells(member: Member, hierarchy: HierarchyAccess): boolean {
  if (member.nature === 'compound' || member.isStandIn) return true;
  // Where no member can be seen, full totals are whole, as they are on a denied hierarchy.
  if (member.isAll && hierarchy.policy === 'full') return true;
  const coverage = hierarchy.coverage(member.detail?.original ?? member);
  return coverage === 'whole' || (coverage === 'part' && (hierarchy.policy !== 'hidden' || member.nature === 'data'));
}

/** Whether the role sees a member, and the hidden policy withholds its total. */
function isWithheld(member: Member, hierarchy: HierarchyAccess): boolean {
  return !hasCells(member, hierarchy) && hierarchy.coverage(member.detail?.original ?? member) === 'part';
}

/** It names no member: a formula of the schema may have read one that is hidden. */
export function withheldWarning({ hierarchy }: HierarchyAccess): ResultWarning {
  const message = `The role's rollup policy withholds a total of ${hierarchy.uniqueName}. It counts as empty, so what includes it is empty or too small.`;
  return { code: 'ACCESS_TOTAL_WITHHELD', message };
}

/**
 * The filters, without the current tuples that have no cells. One that is withheld is warned of, and withholds the
 * whole, which is then undefined. Only a sum or a count is that of the other tuples, as it is in Mondrian.
 */
export function permittedFilters(
  { filters, measure }: Pick<Grain, 'filters' | 'measure'>,
  access: CubeAccess,
  warn: (warning: ResultWarning) => void,
): readonly FactFilter[] | undefined {
  const permitted = [...filters];
  for (const limited of access.limited) {
    for (const [index, filter] of permitted.entries()) {
      const column = filter.origin === 'current' ? filter.hierarchies.indexOf(limited.hierarchy) : -1;
      if (column < 0) continue;
      if (filter.tuples.some((tuple) => isWithheld(tuple[column]!, limited))) {
        warn(withheldWarning(limited));
        // The rest is read from its facts, so it does not matter whether its members share some.
        const rule = { ...measure.rule, repeatsAlong: undefined };
        if (!filter.isOfParts && combinationOf(rule, filter.hierarchies) !== 'sum') return undefined;
      }
      const tuples = filter.tuples.filter((tuple) => hasCells(tuple[column]!, limited));
      if (tuples.length < filter.tuples.length) permitted[index] = { ...filter, tuples };
    }
  }
  return permitted;
}

/** Whether the role may have the cells of a current member. It warns if that is withheld. */
export function permitsCell(
  member: Member,
  hierarchy: HierarchyAccess,
  warn: (warning: ResultWarning) => void,
): boolean {
  if (hasCells(member, hierarchy)) return true;
  if (isWithheld(member, hierarchy)) warn(withheldWarning(hierarchy));
  return false;
}

/** Whether the full policy counts facts in a region's total that the role may not have. The grants alone decide it. */
export function countsHiddenFacts({ members, filters, measure }: FactRegion, limited: HierarchyAccess): boolean {
  const { hierarchy, policy } = limited;
  const isWhole = (member: Member): boolean => member.nature === 'data' || limited.coverage(member) === 'whole';
  if (policy !== 'full' || !measure.joins(hierarchy)) return false;
  const current = members[hierarchy.slot]!;
  if (current.nature !== 'compound' && isWhole(current)) return false;
  return !filters.some(({ hierarchies, tuples }) => {
    const column = hierarchies.indexOf(hierarchy);
    return column >= 0 && tuples.every((tuple) => isWhole(tuple[column]!));
  });
}

export function fewerRowsWarning({ hierarchy }: HierarchyAccess): ResultWarning {
  const message = `These are only the rows that the role may see in ${hierarchy.uniqueName}, so they may not make up the cell.`;
  return { code: 'MDX_ROWS_NOT_THE_CELL', message };
}
