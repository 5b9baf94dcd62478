import type { CellValue } from '@cubewright/udf-sdk';

/** For each item, a number that sorts as the item does. None is NaN. */
export type SortKeys = Float64Array;

const EMPTY_KEY = Number.NEGATIVE_INFINITY;

/** Values order as: empty, -Infinity, numbers, NaN, +Infinity, text without regard to case. */
export function keysOfValues(values: readonly CellValue[]): SortKeys {
  const keys = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? null;
    if (typeof value === 'string') return keysOfMixedValues(values);
    keys[index] = keyOfNumber(value);
  }
  return keys;
}

function keyOfNumber(value: Exclude<CellValue, string>): number {
  if (value === null) return EMPTY_KEY;
  const number = Number(value);
  return Number.isNaN(number) ? Number.MAX_VALUE : Math.max(number, -Number.MAX_VALUE);
}

function keysOfMixedValues(values: readonly CellValue[]): SortKeys {
  const folded = values.map((value) => (typeof value === 'string' ? value.toLowerCase() : keyOfNumber(value)));
  const keys = ranksOf(folded, (a, b) => {
    if (typeof a !== typeof b) return typeof a === 'string' ? 1 : -1;
    return a < b ? -1 : Number(a > b);
  });
  return keys.map((key, index) => (values[index] === null ? EMPTY_KEY : key));
}

/** Numbers the items in the order of `compare`. Each distinct item is sorted once, and ties share a number. */
export function ranksOf<T>(items: readonly T[], compare: (a: T, b: T) => number): SortKeys {
  const sorted = [...new Set(items)].sort(compare);
  const ranks = new Map<T, number>();
  let rank = 0;
  for (const [index, item] of sorted.entries()) {
    if (index > 0 && compare(sorted[index - 1]!, item) !== 0) rank++;
    ranks.set(item, rank);
  }
  return new Float64Array(items.map((item) => ranks.get(item)!));
}

export function reversed(keys: SortKeys): SortKeys {
  return keys.map((key) => -key);
}

/** The indexes of the items, in ascending order of the first keys, then of the next. Ties keep their order. */
export function sortedIndexes(keys: readonly SortKeys[]): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < keys[0]!.length; index++) indexes.push(index);
  return indexes.sort(byKeys(keys));
}

/** The first `count` of `sortedIndexes`. It sorts only the items that could still be among them. */
export function leastIndexes(keys: SortKeys, count: number): number[] {
  const compare = byKeys([keys]);
  let best: number[] = [];
  let bar: number | undefined;
  for (let index = 0; index < keys.length; index++) {
    if (bar !== undefined && keys[index]! >= bar) continue;
    if (best.push(index) < 2 * count) continue;
    best = best.sort(compare).slice(0, count);
    bar = keys[best.at(-1)!];
  }
  return best.sort(compare).slice(0, count);
}

function byKeys(keys: readonly SortKeys[]): (a: number, b: number) => number {
  return (a, b) => {
    for (const column of keys) {
      if (column[a] !== column[b]) return column[a]! < column[b]! ? -1 : 1;
    }
    return 0;
  };
}
