import { type Calc, unconverted } from '../../../evaluation/calc.ts';
import { formulasOf } from '../../../evaluation/calculation.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';
import type { Member } from '../../../model/member.ts';
import { hierarchyOfType } from '../../../typing/type.ts';

/**
 * The hierarchies on which some calculated members read other cells than the current one. For
 * `([Units], [Time].PrevMember)` and for `Sum(Ytd(), [Units])` that is Time. Those that only `Lag` or `Lead` moves
 * along are `lagged`, and not `moved`.
 */
export function movedHierarchies(members: readonly Member[]): { moved: Hierarchy[]; lagged: Hierarchy[] } {
  const nodes = new Set<Calc>(members.flatMap((member) => formulasOf(member)?.value ?? []));
  const moved = new Set<Hierarchy>();
  const lagged = new Set<Hierarchy>();
  for (const node of nodes) {
    for (const argument of node.args) nodes.add(argument);
    for (const { type, traits } of movesOf(node)) {
      const hierarchy = hierarchyOfType(type);
      if (hierarchy !== undefined && hierarchy.slot !== 0) (traits?.isLag ? lagged : moved).add(hierarchy);
    }
  }
  return { moved: [...moved], lagged: [...lagged].filter((hierarchy) => !moved.has(hierarchy)) };
}

function movesOf(node: Calc): readonly Calc[] {
  if (node.traits?.isWindow) return [node];
  const coordinates = node.composition?.kind === 'cell' ? node.composition.coordinates : undefined;
  return coordinates === undefined ? [] : writtenMembers(coordinates);
}

/** A hierarchy that stands for its current member is left out, as that is. */
function writtenMembers(coordinates: Calc): readonly Calc[] {
  const written = unconverted(coordinates);
  if (written.traits?.isTuple || written.traits?.isGuard) return written.args.flatMap(writtenMembers);
  return written.type.kind === 'member' && !written.traits?.isCurrentMember ? [written] : [];
}
