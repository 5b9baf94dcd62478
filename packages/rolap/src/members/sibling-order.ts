import { compareKeys, compareSiblings, type Member } from '@cubewright/calc';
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

/** Compares two values of an ordinal column. Null is last. */
export function compareOrdinals(a: MemberKey, b: MemberKey): number {
  return a === null || b === null ? Number(a === null) - Number(b === null) : compareExactly(a, b);
}

function compareChildren(a: Member, b: Member): number {
  return compareOrdinals(a.orderKey ?? null, b.orderKey ?? null) || compareExactly(a.key, b.key);
}

function compareExactly(a: MemberKey, b: MemberKey): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a > b ? 1 : 0;
  return compareKeys(a, b);
}

function leadingValue(member: Member): MemberKey {
  return member.orderKey === undefined ? member.key : member.orderKey;
}
