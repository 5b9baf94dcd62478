import { CREATE_MODIFIERS } from '../lexer/words.ts';
import { INFIX_RANKS } from '../operators.ts';
import type { Atom } from './atoms.ts';
import { type Block, firstAtom, type Item, isBlock, widthOf } from './blocks.ts';
import type { Page } from './page.ts';

/** The places where a line may break. What does not fit breaks at all its places of the earliest kind. */
const Break = {
  statement: 0,
  clause: 1,
  axis: 2,
  subclause: 3,
  comma: 4,
  definition: 5,
  /** Plus the operator's rank. */
  operator: 6,
  never: Number.POSITIVE_INFINITY,
} as const;

/** The first formula after these stays on their line. */
const COMMAND_WORDS: ReadonlySet<string> = new Set(['CREATE', 'DROP', ...CREATE_MODIFIERS]);

/** Writes items from the page's current place, on a line of the given indent. */
export function layOut(page: Page, items: readonly Item[], indent: number, inBlock: boolean = false): void {
  const breaks = items.map((item, index) => (index === 0 ? Break.never : breakBetween(items[index - 1]!, item)));
  const earliest = breaks.reduce((a, b) => Math.min(a, b), Break.never);
  if (earliest > Break.axis && page.fits(widthOf(items))) writeFlat(page, items);
  else if (earliest === Break.never) writeRun(page, items, indent);
  else writeParts(page, splitAt(items, breaks, earliest), earliest, indent, inBlock);
}

function splitAt(items: readonly Item[], breaks: readonly number[], kind: number): Item[][] {
  const parts: Item[][] = [[]];
  for (const [index, item] of items.entries()) {
    if (breaks[index] === kind) parts.push([]);
    parts.at(-1)!.push(item);
  }
  return parts;
}

function writeParts(page: Page, parts: readonly Item[][], kind: number, indent: number, inBlock: boolean): void {
  layOut(page, parts[0]!, indent);
  for (const part of parts.slice(1)) {
    const partIndent = indent + extraIndent(kind, firstAtom(part[0]!), inBlock);
    page.newLine(partIndent);
    if (kind === Break.statement) page.emptyLine();
    layOut(page, part, partIndent);
  }
}

function breakBetween(previous: Item, next: Item): number {
  const before = isBlock(previous) ? previous.closer : previous;
  const after = firstAtom(next);
  if (before.symbol === ';' && after.symbol !== ';') return Break.statement;
  if (after.role === 'clause') return COMMAND_WORDS.has(before.symbol) ? Break.never : Break.clause;
  if (before.symbol === 'SELECT' || before.role === 'next-axis') return Break.axis;
  if (after.role === 'subclause') return Break.subclause;
  if (before.symbol === ',') return Break.comma;
  if (before.role === 'definition') return Break.definition;
  if (after.role !== 'infix' || after.symbol === 'AS') return Break.never;
  return Break.operator + INFIX_RANKS.get(after.symbol === 'NOT' ? 'NOT IN' : after.symbol)!;
}

function extraIndent(kind: number, first: Atom, inBlock: boolean): number {
  if (kind === Break.clause) return startsFormula(first) ? 1 : 0;
  return kind === Break.statement || (kind === Break.comma && inBlock) ? 0 : 1;
}

function startsFormula({ symbol }: Atom): boolean {
  return symbol === 'MEMBER' || symbol === 'CALCULATED' || symbol === 'SET';
}

/** Writes items that have no break between them. Only their blocks can open over several lines. */
function writeRun(page: Page, items: readonly Item[], indent: number): void {
  for (const [index, item] of items.entries()) {
    if (isBlock(item)) writeBlock(page, item, indent, page.fits(widthWithTail(items, index)));
    else page.write(item);
  }
}

/** The width of a block with what must follow it on its line, such as `ON ROWS,`. */
function widthWithTail(items: readonly Item[], index: number): number {
  let end = index + 1;
  while (end < items.length && !isBlock(items[end]!) && !firstAtom(items[end]!).startsLine) end++;
  return widthOf(items.slice(index, end));
}

function writeBlock(page: Page, { opener, items, closer }: Block, indent: number, fits: boolean): void {
  page.write(opener);
  if (fits || items.length === 0) {
    writeFlat(page, items);
    page.write(closer);
    return;
  }
  // The subject of a CASE stays beside it.
  const hasSubject = opener.symbol === 'CASE' && firstAtom(items[0]!).symbol !== 'WHEN';
  if (!hasSubject) page.newLine(indent + 1);
  layOut(page, items, indent + 1, true);
  // Comments before the closing bracket belong with what is inside.
  page.newLine(indent + 1);
  page.writeComments(closer.leading);
  page.newLine(indent);
  page.write({ ...closer, leading: [] });
}

function writeFlat(page: Page, items: readonly Item[]): void {
  for (const item of items) {
    if (isBlock(item)) writeFlat(page, [item.opener, ...item.items, item.closer]);
    else page.write(item);
  }
}
