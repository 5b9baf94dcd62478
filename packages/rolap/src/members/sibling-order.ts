import { compareChildren, compareSiblings, type Member } from '@cubewright/calc';
import type { MemberKey } from '@cubewright/udf-sdk';

/** Siblings in natural order, in which text compares without regard to case. */
export function inNaturalOrder(siblings: readonly Member[]): readonly Member[] {
  if (siblings.length < 2) return siblings;
  if (!siblings.some((member) => typeof leadingValue(member) === 'string')) return siblings.toSorted(compareSiblings);

  // Folding each text once spares the comparator from doing it some log(n) times.
  const entries = siblings.map((member) => {
    const value = leadingValue(member);
    return { member, folded: typeof value === 'string' ? value.toLowerCase() : undefined };
  });
  entries.sort((a, b) => {
    if (a.folded === b.folded || a.folded === undefined || b.folded === undefined) {
      return compareSiblings(a.member, b.member);
    }
    return a.folded < b.folded ? -1 : 1;
  });
  return entries.map(({ member }) => member);
}

/** Siblings in natural order, put in the order of `.Children`, in which text compares by code unit. */
export function inChildOrder(siblings: readonly Member[]): readonly Member[] {
  const isInOrder = siblings.every(
    (member, index) => index === 0 || compareChildren(siblings[index - 1]!, member) <= 0,
  );
  return isInOrder ? siblings : siblings.toSorted(compareChildren);
}

function leadingValue(member: Member): MemberKey {
  return member.orderKey === undefined ? member.key : member.orderKey;
}
