/**
 * Puts the rows of a large level in natural order without making their members. Each family is sorted by the first
 * column that orders it, as numbers: a text is taken a few characters at a time, and only the rows that agree on those
 * go on to the next few. Rows that this leaves equal are few, and are ordered as any members are.
 */
import type { SqlValue } from '@cubewright/dialects';
import type { Steps } from '../sql/pacing.ts';
import { countTo, take } from './integer-arrays.ts';
import type { LevelMembers } from './level-members.ts';
import type { MemberRows } from './member-rows.ts';
import { type Digits, TextDigits } from './text-digits.ts';

const SHORT_STRETCH = 12;
/** Other queries may run after this many rows have been moved. */
const ROWS_PER_STEP = 200_000;

export interface RowOrderOptions {
  readonly level: LevelMembers;
  readonly rows: MemberRows;
  /** By row, the number of its family. */
  readonly families: Int32Array;
  readonly familyCount: number;
  /** Some rows of one family, sorted by the whole rule. */
  readonly settle: (rows: readonly number[]) => readonly number[];
}

export interface RowOrder {
  /** The rows of each family in natural order, one family after another. */
  readonly order: Int32Array;
  /** Where each family starts in `order`, and where the last ends. */
  readonly starts: Int32Array;
}

/** Each row first takes a *seat* among those of its family, so that what is compared lies close together in memory. */
export function* orderRows({ level, rows, families, familyCount, settle }: RowOrderOptions): Steps<RowOrder> {
  const { seatOf, rowAt, starts } = seatRows(families, familyCount);
  const seats = countTo(rows.count);
  const settleSeats = (tied: Int32Array): void =>
    tied.set(settle(Array.from(tied, (seat) => rowAt[seat]!)).map((row) => seatOf[row]!));
  const sorter = new RowSorter(seats, leadingDigits(level, rows, seatOf), settleSeats);
  for (let family = 0; family < familyCount; family++) sorter.add(starts[family]!, starts[family + 1]!, 0, false);
  while (sorter.work(ROWS_PER_STEP)) yield;
  return { order: take(rowAt, seats), starts };
}

function seatRows(families: Int32Array, count: number): { seatOf: Int32Array; rowAt: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < families.length; row++) starts[families[row]! + 1]!++;
  for (let family = 0; family < count; family++) starts[family + 1]! += starts[family]!;
  const next = starts.slice();
  const seatOf = new Int32Array(families.length);
  const rowAt = new Int32Array(families.length);
  for (let row = 0; row < families.length; row++) {
    seatOf[row] = next[families[row]!]!++;
    rowAt[seatOf[row]!] = row;
  }
  return { seatOf, rowAt, starts };
}

/** It follows `compareSiblings`. Where it cannot, all rows are equal to it. */
function leadingDigits({ source, textOrder }: LevelMembers, rows: MemberRows, seatOf: Int32Array): Digits {
  const { codes, values } = rows.column(source.ordinal ?? source.order[0] ?? source.key);
  const isOrdinal = source.ordinal !== undefined;
  const ofNull = isOrdinal ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
  if (textOrder === undefined && values.every(isTextOrNull)) {
    const texts = isOrdinal ? values : values.map((text) => text?.toLowerCase() ?? null);
    return new TextDigits({ codes, texts, seatOf }, ofNull);
  }
  const numbers = new Float64Array(codes.length);
  if (values.every(isNumberOrNull)) {
    for (let row = 0; row < codes.length; row++) numbers[seatOf[row]!] = Number(values[codes[row]!] ?? ofNull);
  }
  return {
    read(seats, digits, start, end): void {
      for (let at = start; at < end; at++) digits[at] = numbers[seats[at]!]!;
    },
    goesOn: () => false,
  };
}

function isNumberOrNull(value: SqlValue): boolean {
  return value === null || ((typeof value === 'number' || value instanceof Date) && !Number.isNaN(Number(value)));
}

function isTextOrNull(value: SqlValue): value is string | null {
  return value === null || typeof value === 'string';
}

/** A three-way quicksort, with a list of stretches to do in place of recursion. */
class RowSorter {
  /** The current digit of each seat in `order`. */
  private readonly digits: Float64Array;
  /** Four numbers for each stretch: the arguments of `add`. */
  private readonly pending: number[] = [];

  constructor(
    private readonly order: Int32Array,
    private readonly key: Digits,
    private readonly settle: (seats: Int32Array) => void,
  ) {
    this.digits = new Float64Array(order.length);
  }

  add(start: number, end: number, depth: number, hasDigits: boolean): void {
    if (end - start > 1) this.pending.push(start, end, depth, Number(hasDigits));
  }

  /** Goes through about so many rows, and tells whether there is more to do. */
  work(rowCount: number): boolean {
    const { pending } = this;
    for (let left = rowCount; left > 0 && pending.length > 0; ) {
      const hasDigits = pending.pop() === 1;
      const depth = pending.pop()!;
      const end = pending.pop()!;
      const start = pending.pop()!;
      left -= end - start;
      if (!hasDigits && this.readDigits(start, end, depth)) this.addTies(start, end, depth);
      else if (end - start <= SHORT_STRETCH) this.insert(start, end, depth);
      else this.partition(start, end, depth);
    }
    return pending.length > 0;
  }

  /** Tells whether they are in order already, as keys often are. */
  private readDigits(start: number, end: number, depth: number): boolean {
    const { digits, order } = this;
    this.key.read(order, digits, start, end, depth);
    for (let at = start + 1; at < end; at++) if (digits[at]! < digits[at - 1]!) return false;
    return true;
  }

  private insert(start: number, end: number, depth: number): void {
    const { digits } = this;
    for (let next = start + 1; next < end; next++) {
      for (let at = next; at > start && digits[at - 1]! > digits[at]!; at--) this.swap(at - 1, at);
    }
    this.addTies(start, end, depth);
  }

  /** The pivot is random, so that no order of rows is slow. The outcome does not depend on it. */
  private partition(start: number, end: number, depth: number): void {
    const { digits } = this;
    const pivot = digits[start + Math.floor(Math.random() * (end - start))]!;
    let lower = start;
    let upper = end;
    for (let at = start; at < upper; ) {
      if (digits[at]! < pivot) this.swap(at++, lower++);
      else if (digits[at]! > pivot) this.swap(at, --upper);
      else at++;
    }
    this.add(start, lower, depth, true);
    this.add(upper, end, depth, true);
    this.addTie(lower, upper, depth);
  }

  private addTies(start: number, end: number, depth: number): void {
    const { digits } = this;
    for (let first = start, at = start + 1; at <= end; at++) {
      if (at < end && digits[at] === digits[first]) continue;
      this.addTie(first, at, depth);
      first = at;
    }
  }

  private addTie(start: number, end: number, depth: number): void {
    if (end - start < 2) return;
    if (this.key.goesOn(this.digits[start]!)) this.add(start, end, depth + 1, false);
    else this.settle(this.order.subarray(start, end));
  }

  private swap(a: number, b: number): void {
    const { digits, order } = this;
    const digit = digits[a]!;
    const row = order[a]!;
    digits[a] = digits[b]!;
    order[a] = order[b]!;
    digits[b] = digit;
    order[b] = row;
  }
}
