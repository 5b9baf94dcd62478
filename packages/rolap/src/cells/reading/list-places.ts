import type { MemberList, RunWriter } from '@cubewright/calc/internal';
import { take } from '../../members/integer-arrays.ts';
import type { CellColumn } from '../segments/segment.ts';

const ABSENT = -1;

/** Where each coordinate of a level lies in a list of its members, so that rows can be put in the order of the list. */
export class ListPlaces {
  /** Both are scratch space for `inOrder`, by place. */
  private readonly rowAt: Int32Array;
  private readonly isTaken: Int32Array;

  private constructor(
    private readonly byCoordinate: Int32Array,
    size: number,
  ) {
    this.rowAt = new Int32Array(size);
    this.isTaken = new Int32Array((size >>> 5) + 1);
  }

  /** Null unless the members are of one level, and each has a coordinate of its own. */
  static of(list: MemberList): ListPlaces | null {
    const coordinates = coordinatesOf(list);
    if (coordinates === undefined) return null;
    let highest = 0;
    for (let place = 0; place < coordinates.length; place++) highest = Math.max(highest, coordinates[place]!);
    const byCoordinate = new Int32Array(highest + 1).fill(ABSENT);
    for (let place = 0; place < coordinates.length; place++) {
      const coordinate = coordinates[place]!;
      if (byCoordinate[coordinate] !== ABSENT) return null;
      byCoordinate[coordinate] = place;
    }
    return new ListPlaces(byCoordinate, coordinates.length);
  }

  /** Writes the cells of some rows, or of all, whose coordinates are in the list. No two rows have the same. */
  inOrder(coordinates: Int32Array, rows: Int32Array | undefined, cells: CellColumn, writer: RunWriter): void {
    const { byCoordinate, rowAt, isTaken } = this;
    const count = (rows ?? coordinates).length;
    for (let at = 0; at < count; at++) {
      const row = rows === undefined ? at : rows[at]!;
      const coordinate = coordinates[row]!;
      const place = coordinate < byCoordinate.length ? byCoordinate[coordinate]! : ABSENT;
      if (place === ABSENT || cells.nulls[row] === 1) continue;
      rowAt[place] = row;
      isTaken[place >>> 5]! |= 1 << (place & 31);
    }
    for (let word = 0; word < isTaken.length; word++) {
      for (let rest = isTaken[word]!; rest !== 0; rest &= rest - 1) {
        const place = word * 32 + 31 - Math.clz32(rest & -rest);
        writer.add(place, cells.numbers[rowAt[place]!]!);
      }
      isTaken[word] = 0;
    }
  }
}

/** Undefined unless the members are of one level. */
function coordinatesOf(list: MemberList): Int32Array | undefined {
  if (list.part !== undefined) return take(list.part.roster.coordinates, list.part.positions);
  const { members } = list;
  const { code } = members[0]!;
  const coordinates = new Int32Array(members.length);
  for (let place = 0; place < members.length; place++) {
    if (members[place]!.code !== code) return undefined;
    coordinates[place] = members[place]!.coordinate;
  }
  return coordinates;
}
