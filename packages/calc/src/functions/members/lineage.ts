import type { Level } from '../../model/level.ts';
import type { Member } from '../../model/member.ts';
import type { Navigator } from '../../sets/navigator.ts';
import { realMember } from '../../sets/tuple-key.ts';

/** The member itself at its own level; the null member below that, or where the ancestor is hidden. */
export function ancestorAt(navigator: Navigator, member: Member, level: Level): Member {
  let ancestor = member;
  while (!ancestor.isNull && ancestor.level.depth > level.depth) ancestor = navigator.parent(ancestor);
  return ancestor.level === level ? ancestor : member.hierarchy.nullMember;
}

/** Follows from `ancestor` the child positions that lead to `member` from its own ancestor at that level. */
export function cousinUnder(navigator: Navigator, member: Member, ancestor: Member): Member {
  const { nullMember } = member.hierarchy;
  if (member.isNull || ancestor.isNull || member.level.depth < ancestor.level.depth) return nullMember;
  if (member.level === ancestor.level) return ancestor;

  const parent = navigator.parent(member);
  const uncle = cousinUnder(navigator, parent, ancestor);
  if (uncle.isNull) return nullMember;
  const siblings = navigator.whole.children(parent);
  const cousins = navigator.whole.children(uncle);
  if (member.isStandIn || siblings[0]?.isStandIn || cousins[0]?.isStandIn) {
    return navigator.standIn(member.level, uncle);
  }
  return cousins[navigator.indexIn(siblings, realMember(member))] ?? nullMember;
}
