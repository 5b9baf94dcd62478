import type { CellRun, Member, RunWriter } from '@cubewright/calc/internal';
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
  readonly writer: RunWriter;
}

/** Looks each member up. Undefined if they are not of one level. */
export function runByMembers({ segment, cells, axis, context, list, writer }: RunRequest): CellRun | undefined {
  const { slots } = segment.layout;
  const slot = slots[axis]!;
  const { code } = list[0]!;
  const moved = context.slice();
  writer.begin(list.length);
  for (let index = 0; index < list.length; index++) {
    const member = list[index]!;
    if (member.code !== code) return undefined;
    moved[slot] = member;
    const row = segment.rows.find(moved, slots);
    if (row !== NO_ROW && cells.nulls[row] === 0) writer.add(index, cells.numbers[row]!);
  }
  return writer.finish();
}

/** Goes through the rows that have the rest of the context. Undefined if looking the members up is quicker. */
export function runByRows(request: RunRequest, places: ListPlaces, space: CoordinateSpace): CellRun | undefined {
  const { segment, cells, axis, context, list, writer } = request;
  const fixed = new Map(segment.layout.slots.map((slot, each) => [each, context[slot]!]));
  fixed.delete(axis);
  const rows = fixed.size === 0 ? undefined : rowsUnder(segment, fixed, space);
  const rowCount = rows?.length ?? segment.rows.size;
  if (rowCount > ROWS_PER_LOOKUP * list.length) return undefined;

  writer.begin(Math.min(rowCount, list.length));
  places.inOrder(segment.rows.columns[axis]!, rows, cells, writer);
  return writer.finish();
}
