import type { CellRun, Measure, Member, MemberList, RunWriter } from '@cubewright/calc/internal';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import { NO_ROW } from '../segments/row-index.ts';
import type { CellColumn, Segment } from '../segments/segment.ts';
import type { ListPlaces } from './list-places.ts';
import { rowsUnder } from './segment-facts.ts';

/** Looking a member's row up costs about as much as placing this many rows. */
const ROWS_PER_LOOKUP = 4;
/** And this many, if the member has first to be made. */
const ROWS_PER_NEW_MEMBER = 64;

/** The cells of a list of members on one axis of a segment, which covers them all. */
export interface RunRequest {
  readonly segment: Segment;
  readonly measure: Measure;
  readonly cells: CellColumn;
  readonly axis: number;
  readonly context: readonly Member[];
  readonly list: MemberList;
  readonly writer: RunWriter;
}

/** Looks each member up. Undefined if they are not of one level. */
export function runByMembers({ segment, cells, axis, context, list, writer }: RunRequest): CellRun | undefined {
  const { slots } = segment.layout;
  const slot = slots[axis]!;
  const { members } = list;
  const { code } = members[0]!;
  const moved = context.slice();
  writer.begin(members.length);
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    if (member.code !== code) return undefined;
    moved[slot] = member;
    const row = segment.rows.find(moved, slots);
    if (row !== NO_ROW && cells.nulls[row] === 0) writer.add(index, cells.numbers[row]!);
  }
  return writer.finish();
}

/** Goes through the rows that have the rest of the context. Undefined if looking the members up is quicker. */
export function runByRows(request: RunRequest, places: ListPlaces, space: CoordinateSpace): CellRun | undefined {
  const { segment, measure, cells, axis, context, list, writer } = request;
  const kept = list.selection && segment.runsOver(axis, places);
  let key = String(measure.index);
  for (const [each, slot] of segment.layout.slots.entries()) if (each !== axis) key += ` ${context[slot]!.coordinate}`;
  const known = kept?.get(key);
  if (known !== undefined) return writer.copy(known);

  const fixed = new Map(segment.layout.slots.map((slot, each) => [each, context[slot]!]));
  fixed.delete(axis);
  const rows = fixed.size === 0 ? undefined : rowsUnder(segment, fixed, space);
  const rowCount = rows?.length ?? segment.rows.size;
  if (rowCount > (list.part ? ROWS_PER_NEW_MEMBER : ROWS_PER_LOOKUP) * list.size) return undefined;

  writer.begin(Math.min(rowCount, list.size));
  places.inOrder(segment.rows.columns[axis]!, rows, cells, writer);
  const run = writer.finish();
  kept?.add(key, run);
  return run;
}
