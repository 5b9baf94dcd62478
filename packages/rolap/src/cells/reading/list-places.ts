import type { Member } from '@cubewright/calc/internal';

const ABSENT = -1;

interface RowTarget {
  add(place: number, row: number): void;
}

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
  static of(members: readonly Member[]): ListPlaces | null {
    const { code } = members[0]!;
    let highest = 0;
    for (const member of members) {
      if (member.code !== code) return null;
      highest = Math.max(highest, member.coordinate);
    }
    const byCoordinate = new Int32Array(highest + 1).fill(ABSENT);
    for (let place = 0; place < members.length; place++) {
      const { coordinate } = members[place]!;
      if (byCoordinate[coordinate] !== ABSENT) return null;
      byCoordinate[coordinate] = place;
    }
    return new ListPlaces(byCoordinate, members.length);
  }

  /** Adds those of some rows, or of all, whose coordinates are in the list. No two have the same coordinate. */
  inOrder(coordinates: Int32Array, rows: Int32Array | undefined, target: RowTarget): void {
    const { byCoordinate, rowAt, isTaken } = this;
    const count = (rows ?? coordinates).length;
    for (let at = 0; at < count; at++) {
      const row = rows === undefined ? at : rows[at]!;
      const coordinate = coordinates[row]!;
      const place = coordinate < byCoordinate.length ? byCoordinate[coordinate]! : ABSENT;
      if (place === ABSENT) continue;
      rowAt[place] = row;
      isTaken[place >>> 5]! |= 1 << (place & 31);
    }
    for (let word = 0; word < isTaken.length; word++) {
      for (let rest = isTaken[word]!; rest !== 0; rest &= rest - 1) {
        const place = word * 32 + 31 - Math.clz32(rest & -rest);
        target.add(place, rowAt[place]!);
      }
      isTaken[word] = 0;
    }
  }
}
