import { compareChildren, compareSiblings, type Member } from '@cubewright/calc/internal';

/** Siblings in natural order, in which keys compare without regard to case unless a collation is set. */
export function inNaturalOrder(siblings: readonly Member[]): readonly Member[] {
  if (siblings.length < 2) return siblings;
  const { orderKey, detail } = siblings[0]!;
  const isByFoldedKey =
    orderKey === undefined && !detail?.textOrder && siblings.some(({ key }) => typeof key === 'string');
  if (!isByFoldedKey) return siblings.toSorted(compareSiblings);

  // Folding each text once spares the comparator from doing it some log(n) times.
  const folded = siblings.map(({ key }) => (typeof key === 'string' ? key.toLowerCase() : undefined));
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
