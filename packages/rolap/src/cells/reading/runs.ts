import type { CellRun, Member } from '@cubewright/calc/internal';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import { NO_ROW } from '../segments/row-index.ts';
import type { CellColumn, Segment } from '../segments/segment.ts';
import type { ListPlaces } from './list-places.ts';
import { rowsUnder } from './segment-facts.ts';

/** Looking a member's row up costs about as much as placing this many rows. */
const ROWS_PER_LOOKUP = 4;

/** The cells of a list of members on one axis of a segment, which covers them all. */
export interface RunRequest {
  readonly segment: Segment;
  readonly cells: CellColumn;
  readonly axis: number;
  readonly context: readonly Member[];
  readonly list: readonly Member[];
}

/** Looks each member up. Undefined if they are not of one level. */
export function runByMembers({ segment, cells, axis, context, list }: RunRequest): CellRun | undefined {
  const { slots } = segment.layout;
  const slot = slots[axis]!;
  const { code } = list[0]!;
  const moved = context.slice();
  const run = new RunBuilder(cells, list.length);
  for (let index = 0; index < list.length; index++) {
    const member = list[index]!;
    if (member.code !== code) return undefined;
    moved[slot] = member;
    const row = segment.rows.find(moved, slots);
    if (row !== NO_ROW) run.add(index, row);
  }
  return run.finish();
}

/** Goes through the rows that have the rest of the context. Undefined if looking the members up is quicker. */
export function runByRows(request: RunRequest, places: ListPlaces, space: CoordinateSpace): CellRun | undefined {
  const { segment, cells, axis, context, list } = request;
  const fixed = new Map(segment.layout.slots.map((slot, each) => [each, context[slot]!]));
  fixed.delete(axis);
  const rows = fixed.size === 0 ? undefined : rowsUnder(segment, fixed, space);
  const rowCount = rows?.length ?? segment.rows.size;
  if (rowCount > ROWS_PER_LOOKUP * list.length) return undefined;

  const run = new RunBuilder(cells, Math.min(rowCount, list.length));
  places.inOrder(segment.rows.columns[axis]!, rows, run);
  return run.finish();
}

class RunBuilder {
  private readonly indexes: Int32Array;
  private readonly numbers: Float64Array;
  private size = 0;

  constructor(
    private readonly cells: CellColumn,
    capacity: number,
  ) {
    const buffer = new ArrayBuffer(12 * capacity);
    this.numbers = new Float64Array(buffer, 0, capacity);
    this.indexes = new Int32Array(buffer, 8 * capacity);
  }

  add(index: number, row: number): void {
    if (this.cells.nulls[row] === 1) return;
    this.indexes[this.size] = index;
    this.numbers[this.size++] = this.cells.numbers[row]!;
  }

  finish(): CellRun {
    return { indexes: this.indexes.subarray(0, this.size), numbers: this.numbers.subarray(0, this.size) };
  }
}
