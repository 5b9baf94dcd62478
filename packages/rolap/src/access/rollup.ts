import type { FactFilter, Member } from '@cubewright/calc/internal';
import type { CubeAccess } from './cube-access.ts';
import type { HierarchyAccess } from './hierarchy-access.ts';

/** Whether a role may have the cells of a member: it is not denied, nor a total that the policy hides. */
export function hasCells(member: Member, hierarchy: HierarchyAccess): boolean {
  if (member.nature === 'compound' || member.isStandIn) return true;
  // Where no member can be seen, full totals are whole, as they are on a denied hierarchy.
  if (member.isAll && hierarchy.policy === 'full') return true;
  const coverage = hierarchy.coverage(member.detail?.original ?? member);
  return coverage === 'whole' || (coverage === 'part' && (hierarchy.policy !== 'hidden' || member.nature === 'data'));
}

/** Takes from the filters of a context's compounds the tuples that have no cells, as Aggregate would pass over them. */
export function withoutBlanks(
  filters: readonly FactFilter[],
  members: readonly Member[],
  access: CubeAccess,
): readonly FactFilter[] {
  let kept = filters;
  for (const limited of access.limited) {
    const { hierarchy } = limited;
    if (members[hierarchy.slot]!.nature !== 'compound') continue;
    // The filters of compounds come before those of subselects.
    const index = kept.findIndex(({ hierarchies }) => hierarchies.includes(hierarchy));
    const { hierarchies, tuples } = kept[index]!;
    const column = hierarchies.indexOf(hierarchy);
    const left = tuples.filter((tuple) => hasCells(tuple[column]!, limited));
    if (left.length < tuples.length) kept = kept.with(index, { hierarchies, tuples: left });
  }
  return kept;
}
