import type { Member } from '@cubewright/calc/internal';
import type { LevelMembers } from './level-members.ts';
import type { MembersAt } from './member-lookup.ts';

/** The visible members in memory at some coordinates that are, or descend from, one of `within`. */
export function membersAt(
  level: LevelMembers,
  within: readonly Member[] | undefined,
  coordinates: ArrayLike<number>,
): MembersAt {
  const isSelected = selector(within);
  const members = new Array<Member | null>(coordinates.length);
  const others: { index: number; member: Member }[] = [];
  const { hasSharers } = level;
  for (let index = 0; index < coordinates.length; index++) {
    const first = level.at(coordinates[index]!);
    members[index] = first !== undefined && isSelected(first) ? first : null;
    if (!hasSharers) continue;
    for (const member of level.sharersAt(coordinates[index]!)) {
      if (!isSelected(member)) continue;
      if (members[index] === null) members[index] = member;
      else others.push({ index, member });
    }
  }
  return { members, others };
}

function selector(within: readonly Member[] | undefined): (member: Member) => boolean {
  if (within === undefined || within.some((member) => member.isAll)) return (member) => !member.isHidden;
  const ancestors = new Set(within);
  return (member) => {
    let ancestor: Member | undefined = member;
    while (ancestor !== undefined && !ancestors.has(ancestor)) ancestor = ancestor.parent;
    return ancestor !== undefined && !member.isHidden;
  };
}
