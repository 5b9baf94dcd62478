import type { MemberKey } from '@cubewright/udf-sdk';
import type { Member, OrderKey, TextOrder } from './member.ts';

/** Compares text ignoring case and then, to break a tie, by code unit. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  const foldedA = a.toLowerCase();
  const foldedB = b.toLowerCase();
  if (foldedA !== foldedB) return foldedA < foldedB ? -1 : 1;
  return a < b ? -1 : 1;
}

/** Compares two keys of one column. Null is first. */
export function compareKeys(a: MemberKey, b: MemberKey): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (a instanceof Date && typeof b === 'string') return compareText(momentText(a), b);
  if (b instanceof Date && typeof a === 'string') return compareText(a, momentText(b));
  return a < b ? -1 : a > b ? 1 : 0;
}

/** As a timestamp is written that is too fine for a `Date`. It sorts between `-infinity` and `infinity` too. */
function momentText(date: Date): string {
  return date.toISOString().replace('T', ' ').slice(0, -1).replace(/^-/, '0000-');
}

/** The order of two members with one parent: by ordinal column, else by key, with calculated members last. */
export function compareSiblings(a: Member, b: Member): number {
  if (a.position >= 0 && b.position >= 0 && a.level === b.level) return a.position - b.position;
  if (!a.isMeasure && a.isCalculated !== b.isCalculated) return a.isCalculated ? 1 : -1;
  if (textOrderOf(a) !== undefined) return compareChildren(a, b);
  const compareOrdinals = isList(a.orderKey) ? compareKeys : compareExactly;
  return compareOrderKeys(a.orderKey, b.orderKey, compareOrdinals) || compareKeys(a.key, b.key);
}

/** The order of `.Children`. Unlike the natural order, it compares keys by code unit, so `Cherry` is before `apple`. */
export function compareChildren(a: Member, b: Member): number {
  const textOrder = textOrderOf(a);
  const compare = textOrder === undefined ? compareExactly : collating(textOrder);
  return compareOrderKeys(a.orderKey, b.orderKey, compare) || compare(a.key, b.key);
}

function textOrderOf({ detail }: Member): TextOrder | undefined {
  return (detail?.original?.detail ?? detail)?.textOrder;
}

function collating(textOrder: TextOrder): typeof compareKeys {
  return (a, b) => (typeof a === 'string' && typeof b === 'string' ? textOrder(a, b) : 0) || compareExactly(a, b);
}

function compareExactly(a: MemberKey, b: MemberKey): number {
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a > b ? 1 : 0;
  return compareKeys(a, b);
}

/** The value that orders a member before any other does. */
export function firstOf(key: OrderKey): MemberKey {
  return isList(key) ? key[0]! : key;
}

function isList(key: OrderKey | undefined): key is readonly MemberKey[] {
  return Array.isArray(key);
}

/** Compares what orders two members of one level. */
export function compareOrderKeys(a: OrderKey | undefined, b: OrderKey | undefined, compare = compareKeys): number {
  if (isList(a) && isList(b)) {
    let order = 0;
    for (let index = 0; order === 0 && index < a.length; index++) order = compare(a[index]!, b[index] ?? null);
    return order;
  }
  const lacksA = a === undefined || a === null;
  const lacksB = b === undefined || b === null;
  return lacksA || lacksB ? Number(lacksA) - Number(lacksB) : compare(firstOf(a), firstOf(b));
}

/** The natural order of two members of one hierarchy. A parent comes before its descendants, or after when `post`. */
export function compareMembers(first: Member, second: Member, post = false): number {
  let a = first.detail?.original ?? first;
  let b = second.detail?.original ?? second;
  if (a === b) return 0;
  if (!post && a.level === b.level && a.position >= 0 && b.position >= 0) return a.position - b.position;

  const deeper = a.depth - b.depth;
  while (a.depth > b.depth && a.parent !== undefined) a = a.parent;
  while (b.depth > a.depth && b.parent !== undefined) b = b.parent;
  if (a === b) return post ? -deeper : deeper;

  while (a.parent !== b.parent && a.parent !== undefined && b.parent !== undefined) {
    a = a.parent;
    b = b.parent;
  }
  return compareSiblings(a, b);
}
