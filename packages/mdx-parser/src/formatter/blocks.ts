import type { Atom } from './atoms.ts';

/** What stands between a pair of brackets, or between `CASE` and `END`. */
export interface Block {
  readonly opener: Atom;
  readonly items: readonly Item[];
  readonly closer: Atom;
  /** On one line; infinite when it cannot stand on one. */
  readonly width: number;
}

export type Item = Atom | Block;

const OPENERS: ReadonlySet<string> = new Set(['(', '{', 'CASE']);
const CLOSERS: ReadonlySet<string> = new Set([')', '}', 'END']);

/** Groups the atoms of a text that parses, whose brackets therefore balance. */
export function groupBlocks(atoms: readonly Atom[]): Item[] {
  const enclosing: { opener: Atom; items: Item[] }[] = [];
  let items: Item[] = [];
  for (const atom of atoms) {
    if (OPENERS.has(atom.symbol)) {
      enclosing.push({ opener: atom, items });
      items = [];
    } else if (CLOSERS.has(atom.symbol)) {
      const { opener, items: outer } = enclosing.pop()!;
      outer.push({ opener, items, closer: atom, width: widthOf([opener, ...items, atom]) });
      items = outer;
    } else {
      items.push(atom);
    }
  }
  return items;
}

export function isBlock(item: Item): item is Block {
  return 'opener' in item;
}

export function firstAtom(item: Item): Atom {
  return isBlock(item) ? item.opener : item;
}

/** The width of items on one line, without their comments; infinite when they cannot stand on one. */
export function widthOf(items: readonly Item[]): number {
  let width = 0;
  for (const [index, item] of items.entries()) {
    const { startsLine, spaceBefore, symbol, text } = firstAtom(item);
    if ((index > 0 && startsLine) || symbol === 'SELECT' || symbol === 'FROM') return Number.POSITIVE_INFINITY;
    width += (index > 0 && spaceBefore ? 1 : 0) + (isBlock(item) ? item.width : text.length);
  }
  return width;
}
