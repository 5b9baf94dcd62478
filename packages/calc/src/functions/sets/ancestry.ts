import type { Member } from '../../model/member.ts';
import { realMember } from '../../sets/tuple-key.ts';

/** Whether a member is a strict descendant of another. A visual total counts as its real member. */
export function liesBelow(member: Member, ancestor: Member): boolean {
  return member.depth > ancestor.depth && realMember(ancestor).contains(member);
}

/** The nearest of a member and its ancestors in the data that passes a test. It may be hidden or denied. */
export function closest(member: Member, passes: (ancestor: Member) => boolean): Member | undefined {
  let ancestor: Member | undefined = realMember(member);
  while (ancestor !== undefined && !passes(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}
