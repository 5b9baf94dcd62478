// A sum goes into its parent's by the member's sign. A set of signed members is worth what it gives to the nearest member
// that holds them all, its anchor. {Rent, Wages} is their part of Costs, and so their sum. {Sales, Rent} is their part
// of Profit, and so their difference.

import type { Member } from './member.ts';

/** What a member's sum is multiplied by on its way into its parent's. */
export function signOf({ detail }: Member): number {
  return detail?.sign ?? 1;
}

/** The product of the signs from a member up to, but without, one of its ancestors. */
export function signWithin(member: Member, ancestor: Member): number {
  let sign = 1;
  for (let each: Member | undefined = member; each && each !== ancestor; each = each.parent) sign *= signOf(each);
  return sign;
}

/** Undefined if they are under different roots. A data member counts as its owner. */
export function anchorOf(members: readonly Member[]): Member | undefined {
  const [first, ...others] = members.map((member) => member.detail?.original ?? member);
  let anchor = first;
  for (const member of others) while (anchor !== undefined && !anchor.contains(member)) anchor = anchor.parent;
  return anchor;
}
