import type { Member } from '@cubewright/calc/internal';
import { take } from '../../members/integer-arrays.ts';
import { atOnce, type Steps } from '../../sql/pacing.ts';

export const NO_ROW = -1;

/** A dense table may have this many slots for each row: more than a hashed one has, but it is quicker to read. */
const DENSE_SLOTS_PER_ROW = 8;
const MIN_DENSE_SLOTS = 64;
const BATCH_ROWS = 200_000;

export interface Grouped {
  /** Finds a group by its coordinates. */
  readonly index: RowIndex;
  /** The group of each row. Groups are numbered in order of first appearance. */
  readonly groupOf: Int32Array;
}

/** Distinct rows of coordinates, column by column, and a table that finds one: dense where they fill their box. */
export class RowIndex {
  private constructor(
    readonly size: number,
    readonly columns: readonly Int32Array[],
    /** Row numbers plus one. */
    private readonly table: Int32Array,
    /** For a dense table, the lowest coordinate of each column and the span of its coordinates, in pairs. */
    private readonly box: Int32Array | undefined,
  ) {}

  /** Groups the rows that have equal coordinates. */
  static group(columns: readonly Int32Array[], rowCount: number): Grouped {
    return atOnce(RowIndex.groupInSteps(columns, rowCount));
  }

  static *groupInSteps(columns: readonly Int32Array[], rowCount: number): Steps<Grouped> {
    const { box, volume } = boxOf(columns, rowCount);
    const isDense = volume <= Math.max(MIN_DENSE_SLOTS, DENSE_SLOTS_PER_ROW * rowCount);
    const table = new Int32Array(isDense ? volume : 2 ** Math.ceil(Math.log2(2 * rowCount)));
    const groupOf = isDense ? offsetsOf(columns, box, rowCount) : hashesOf(columns, rowCount);
    const firstRows = new Int32Array(rowCount);
    const grouping = { columns, isDense, table, groupOf, firstRows };

    let size = 0;
    for (let start = 0; start < rowCount; start += BATCH_ROWS) {
      yield;
      size = numberGroups(grouping, size, start, Math.min(start + BATCH_ROWS, rowCount));
    }

    const distinct = size === rowCount ? columns : columns.map((column) => take(column, firstRows.subarray(0, size)));
    const isOversized = !isDense && table.length > 2 * DENSE_SLOTS_PER_ROW * size;
    const index = isOversized
      ? RowIndex.group(distinct, size).index
      : new RowIndex(size, distinct, table, isDense ? box : undefined);
    return { index, groupOf };
  }

  get byteSize(): number {
    return this.columns.reduce((size, column) => size + column.byteLength, this.table.byteLength);
  }

  /** The row whose coordinates are those of the members in `slots`, one slot for each column. */
  find(members: readonly Member[], slots: readonly number[]): number {
    const { box } = this;
    if (box === undefined) return this.findHashed(members, slots);
    let offset = 0;
    for (let column = 0; column < slots.length; column++) {
      const step = members[slots[column]!]!.coordinate - box[2 * column]!;
      const span = box[2 * column + 1]!;
      if (step < 0 || step >= span) return NO_ROW;
      offset = offset * span + step;
    }
    return this.table[offset]! - 1;
  }

  private findHashed(members: readonly Member[], slots: readonly number[]): number {
    const { table, columns } = this;
    let hash = 0;
    for (let column = 0; column < slots.length; column++) hash = mix(hash, members[slots[column]!]!.coordinate);

    const mask = table.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const row = table[slot]! - 1;
      if (row === NO_ROW) return NO_ROW;
      let column = 0;
      while (column < slots.length && columns[column]![row] === members[slots[column]!]!.coordinate) column++;
      if (column === slots.length) return row;
    }
  }
}

interface Grouping {
  readonly columns: readonly Int32Array[];
  readonly isDense: boolean;
  readonly table: Int32Array;
  /** A row's offset or hash, until the number of its group takes its place. */
  readonly groupOf: Int32Array;
  readonly firstRows: Int32Array;
}

/** Goes through some rows, given how many groups there are so far. Gives how many there are after them. */
function numberGroups(grouping: Grouping, known: number, start: number, end: number): number {
  const { columns, isDense, table, groupOf, firstRows } = grouping;
  const mask = table.length - 1;
  let size = known;
  for (let row = start; row < end; row++) {
    let slot = groupOf[row]!;
    if (!isDense) {
      slot &= mask;
      while (table[slot] !== 0 && !areEqual(columns, row, firstRows[table[slot]! - 1]!)) slot = (slot + 1) & mask;
    }
    if (table[slot] === 0) {
      firstRows[size] = row;
      table[slot] = ++size;
    }
    groupOf[row] = table[slot]! - 1;
  }
  return size;
}

function mix(hash: number, coordinate: number): number {
  const mixed = Math.imul(hash ^ coordinate, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

function boxOf(columns: readonly Int32Array[], rowCount: number): { box: Int32Array; volume: number } {
  const box = new Int32Array(2 * columns.length);
  let volume = 1;
  for (const [index, column] of columns.entries()) {
    let lowest = column[0] ?? 0;
    let highest = lowest;
    for (let row = 1; row < rowCount; row++) {
      const coordinate = column[row]!;
      if (coordinate < lowest) lowest = coordinate;
      else if (coordinate > highest) highest = coordinate;
    }
    box[2 * index] = lowest;
    box[2 * index + 1] = highest - lowest + 1;
    volume *= highest - lowest + 1;
  }
  return { box, volume };
}

function offsetsOf(columns: readonly Int32Array[], box: Int32Array, rowCount: number): Int32Array {
  const offsets = new Int32Array(rowCount);
  for (const [index, column] of columns.entries()) {
    const lowest = box[2 * index]!;
    const span = box[2 * index + 1]!;
    for (let row = 0; row < rowCount; row++) offsets[row] = offsets[row]! * span + column[row]! - lowest;
  }
  return offsets;
}

function hashesOf(columns: readonly Int32Array[], rowCount: number): Int32Array {
  const hashes = new Int32Array(rowCount);
  for (const column of columns) {
    for (let row = 0; row < rowCount; row++) hashes[row] = mix(hashes[row]!, column[row]!);
  }
  return hashes;
}

function areEqual(columns: readonly Int32Array[], a: number, b: number): boolean {
  for (let column = 0; column < columns.length; column++) {
    if (columns[column]![a] !== columns[column]![b]) return false;
  }
  return true;
}
