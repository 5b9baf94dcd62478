import { compareChildren, compareSiblings, firstOf, type Member } from '@cubewright/calc/internal';
import type { MemberKey } from '@cubewright/udf-sdk';

/** Siblings in natural order, in which text compares without regard to case. */
export function inNaturalOrder(siblings: readonly Member[]): readonly Member[] {
  if (siblings.length < 2) return siblings;
  if (!siblings.some((member) => typeof leadingValue(member) === 'string')) return siblings.toSorted(compareSiblings);

  // Folding each text once spares the comparator from doing it some log(n) times.
  const folded = siblings.map((member) => {
    const value = leadingValue(member);
    return typeof value === 'string' ? value.toLowerCase() : undefined;
  });
  const order = siblings.map((_, index) => index);
  order.sort((first, second) => {
    const a = folded[first];
    const b = folded[second];
    if (a !== undefined && b !== undefined) {
      if (a < b) return -1;
      if (a !== b) return 1;
    }
    return compareSiblings(siblings[first]!, siblings[second]!);
  });
  return order.map((index) => siblings[index]!);
}

/** Siblings in natural order, put in the order of `.Children`, in which text compares by code unit. */
export function inChildOrder(siblings: readonly Member[]): readonly Member[] {
  const isInOrder = siblings.every(
    (member, index) => index === 0 || compareChildren(siblings[index - 1]!, member) <= 0,
  );
  return isInOrder ? siblings : siblings.toSorted(compareChildren);
}

function leadingValue(member: Member): MemberKey {
  return member.orderKey === undefined ? member.key : firstOf(member.orderKey);
}
