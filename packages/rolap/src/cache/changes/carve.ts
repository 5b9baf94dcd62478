import type { Level, Member } from '@cubewright/calc/internal';
import { constrains, Range } from '../../cells/region/range.ts';
import { RowIndex } from '../../cells/segments/row-index.ts';
import { type CellColumn, Segment } from '../../cells/segments/segment.ts';
import { take } from '../../members/integer-arrays.ts';
import type { MemberStore } from '../../members/member-store.ts';
import type { CubeBinding } from '../../star/binding.ts';
import type { ChangedFacts } from './changed-facts.ts';

/** A level of more members than this is not cut: listing those that stay would cost more than it saves. */
const MAX_LISTED = 20_000;

/** The parts of a segment that a change leaves as they were. No cell is in two of them. */
export function carve(segment: Segment, changed: ChangedFacts, members: MemberStore, cube: CubeBinding): Segment[] {
  const { layout, ranges, rows } = segment;
  if (!changed.mayLieIn(ranges, layout.filters)) return [segment];
  const spared = new Map([...segment.cells].filter(([{ index }]) => !changed.mayAlter(cube.measures[index]!.argument)));
  if (spared.size === segment.cells.size) return [segment];

  const parts = spared.size === 0 ? [] : [new Segment(layout, ranges, rows, spared)];
  let rest = new Segment(layout, ranges, rows, new Map([...segment.cells].filter(([each]) => !spared.has(each))));
  for (const [axis, { level }] of layout.axes.entries()) {
    const mayLieAt = changed.at(level);
    const listed = listMembers(level, ranges[axis]!, members);
    const outside = Range.of(listed.filter((member) => !changed.mayLieUnder(member))).pruned();
    if (outside.isEmpty) continue;
    parts.push(slice(rest, axis, outside, (coordinate) => !mayLieAt(coordinate)));

    const inside = Range.of(listed.filter((member) => member.level === level && mayLieAt(member.coordinate)));
    if (inside.isEmpty) break;
    rest = slice(rest, axis, inside, mayLieAt);
  }
  for (const part of parts) part.usedAt = segment.usedAt;
  return parts;
}

/** The known members in a range, of a level and of those above it whose keys its coordinates hold. */
function listMembers(level: Level, range: Range, store: MemberStore): Member[] {
  const { levels } = store.of(level.hierarchy).members;
  return levels
    .filter((each) => constrains(level, each.level) && (each.size ?? each.members.length) <= MAX_LISTED)
    .flatMap((each) => (each.columns ? each.all! : each.members).filter((member) => range.has(member)));
}

/** `keeps` must pass every coordinate in the range, as a cell with no row reads as empty. */
function slice(segment: Segment, axis: number, range: Range, keeps: (coordinate: number) => boolean): Segment {
  const { columns, size } = segment.rows;
  const kept = Int32Array.from({ length: size }, (_, row) => row).filter((row) => keeps(columns[axis]![row]!));
  const coordinates = columns.map((column) => take(column, kept));
  const cellsOf = ({ numbers, nulls, labels, exact }: CellColumn): CellColumn => ({
    numbers: Float64Array.from(kept, (row) => numbers[row]!),
    nulls: Uint8Array.from(kept, (row) => nulls[row]!),
    labels,
    exact: exact && Array.from(kept, (row) => exact[row]),
  });
  return new Segment(
    segment.layout,
    segment.ranges.with(axis, range),
    RowIndex.group(coordinates, kept.length).index,
    new Map(Array.from(segment.cells, ([measure, cells]) => [measure, cellsOf(cells)])),
  );
}
