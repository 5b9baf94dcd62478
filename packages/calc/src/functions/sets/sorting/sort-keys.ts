import type { CellValue } from '@cubewright/udf-sdk';
import { withRun } from '../../../bulk/runs.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { radixSorted } from './radix-sort.ts';

/** For each item, a number that sorts as the item does. None is NaN. */
export type SortKeys = Float64Array;

const EMPTY_KEY = Number.NEGATIVE_INFINITY;
/** From here on, sorting by digits is quicker than comparing. */
const MANY_ITEMS = 256;

/** Values order as: empty, -Infinity, numbers, NaN, +Infinity, text without regard to case. */
export function keysOfValues(values: ArrayLike<CellValue>): SortKeys {
  const keys = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? null;
    if (typeof value === 'string') return keysOfMixedValues(Array.from(values));
    keys[index] = keyOfNumber(value);
  }
  return keys;
}

/** The keys of the values of a list, if they can be read as a run. */
export function keysOfRun(context: Context, list: TupleList, value: Evaluate<unknown>): SortKeys | undefined {
  return withRun(context, list, value, ({ indexes, numbers }) => {
    const keys = new Float64Array(list.size).fill(EMPTY_KEY);
    for (let at = 0; at < indexes.length; at++) keys[indexes[at]!] = keyOfNumber(numbers[at]!);
    return keys;
  });
}

export function keyOfNumber(value: Exclude<CellValue, string>): number {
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
  const negated = new Float64Array(keys.length);
  for (let index = 0; index < keys.length; index++) negated[index] = -keys[index]!;
  return negated;
}

/** The indexes of the items, in ascending order of the first keys, then of the next. Ties keep their order. */
export function sortedIndexes(keys: readonly SortKeys[]): number[] {
  if (keys[0]!.length >= MANY_ITEMS) return radixSorted(keys);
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
