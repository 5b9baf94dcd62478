import type { Member } from '../../model/member.ts';
import { realMember } from '../../sets/tuple-key.ts';

// In all of these, a visual total counts as its real member.

export function isSame(a: Member, b: Member): boolean {
  return realMember(a) === realMember(b);
}

/** Whether a member is a strict descendant of another. */
export function liesBelow(member: Member, ancestor: Member): boolean {
  return member.depth > ancestor.depth && realMember(ancestor).contains(member);
}

/** The nearest of a member and its ancestors in the data that passes a test. It may be hidden or denied. */
export function closest(member: Member, passes: (ancestor: Member) => boolean): Member | undefined {
  let ancestor: Member | undefined = realMember(member);
  while (ancestor !== undefined && !passes(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}
