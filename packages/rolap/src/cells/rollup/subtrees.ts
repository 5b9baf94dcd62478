import { type Member, signOf } from '@cubewright/calc/internal';
import type { ParentChildTree } from '../../members/member-lookup.ts';
import { PairIndex } from '../../members/pair-index.ts';
import type { Range } from '../region/range.ts';
import { RowIndex } from '../segments/row-index.ts';
import type { Flow } from './combine.ts';

/** The members whose own facts make up the cells of some members of a parent-child level. */
export function ownersUnder({ members, ends }: ParentChildTree, tops: readonly Member[]): Member[] {
  const owners = tops.filter((top) => top.nature === 'data');
  let covered = 0;
  for (const { position } of tops.filter((top) => top.nature !== 'data').sort((a, b) => a.position - b.position)) {
    for (covered = Math.max(covered, position); covered < ends[position]!; covered++) owners.push(members[covered]!);
  }
  return owners;
}

/**
 * Adds to some distinct rows those of their ancestors in one column, within a range. The rows that were there keep
 * their numbers, and the flow takes each row into its parent's once its own children are in.
 */
export function foldTree(
  columns: readonly Int32Array[],
  size: number,
  axis: number,
  { members }: ParentChildTree,
  range: Range,
  takesSigns: boolean,
): { columns: Int32Array[]; size: number; flow: Flow } {
  const positions = new Map(members.map((member) => [member.coordinate, member.position]));
  const others = RowIndex.group(columns.toSpliced(axis, 1), size);
  const rows = new PairIndex();
  const rowsByPosition: number[][] = members.map(() => []);
  for (let row = 0; row < size; row++) {
    const coordinate = columns[axis]![row]!;
    rows.intern(others.groupOf[row]!, coordinate);
    rowsByPosition[positions.get(coordinate) ?? -1]?.push(row);
  }

  const from: number[] = [];
  const to: number[] = [];
  const signs: number[] | undefined = takesSigns ? [] : undefined;
  for (const member of members.toReversed()) {
    const { position, parent, level } = member;
    if (parent?.level !== level || !range.has(parent)) continue;
    for (const row of rowsByPosition[position]!) {
      const known = rows.size;
      const parentRow = rows.intern(rows.first(row), parent.coordinate);
      if (parentRow === known) rowsByPosition[parent.position]!.push(parentRow);
      from.push(row);
      to.push(parentRow);
      signs?.push(signOf(member));
    }
  }

  const column = (coordinateAt: (row: number) => number): Int32Array =>
    new Int32Array(rows.size).map((_, row) => coordinateAt(row));
  const folded = others.index.columns.map((other) => column((row) => other[rows.first(row)]!));
  folded.splice(
    axis,
    0,
    column((row) => rows.second(row)),
  );
  return { columns: folded, size: rows.size, flow: { from, to, signs } };
}
