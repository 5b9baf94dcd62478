import type { Member } from '../model/member.ts';
import { identityOf } from '../sets/tuple-key.ts';
import type { TupleList } from '../sets/tuple-list.ts';

export const END = -1;
const SLOTS_PER_TUPLE = 16;

/** Chains of the tuples that have the same members in some columns. With no columns, one chain holds them all. */
export class PositionIndex {
  /** For each link, the next of its chain, or END. A link is an index into `positions`. */
  readonly next: Int32Array;
  /** By member id when there is one column, since a group's members are of one level; else by text. */
  private readonly heads = new Map<number | string, number>();
  /** In place of `heads`, where the ids leave few gaps. */
  private readonly headsById: Int32Array | undefined;

  constructor(
    readonly list: TupleList,
    readonly positions: readonly number[],
    columns: readonly number[],
  ) {
    this.next = new Int32Array(positions.length);
    const [only] = columns;
    const idCount = columns.length === 1 ? highestId(list, positions, only!) + 1 : Number.POSITIVE_INFINITY;
    if (idCount <= SLOTS_PER_TUPLE * positions.length) {
      const heads = new Int32Array(idCount).fill(END);
      for (let link = positions.length - 1; link >= 0; link--) {
        const { id } = list.member(positions[link]!, only);
        this.next[link] = heads[id]!;
        heads[id] = link;
      }
      this.headsById = heads;
      return;
    }
    for (let link = positions.length - 1; link >= 0; link--) {
      const position = positions[link]!;
      const key =
        columns.length === 1
          ? list.member(position, only).id
          : columns.map((column) => identityOf(list.member(position, column))).join('');
      this.next[link] = this.heads.get(key) ?? END;
      this.heads.set(key, link);
    }
  }

  /** The first link of the tuples that match a row of facts, given as one array of members for each column. */
  headFor(columns: readonly (readonly (Member | null)[])[], row: number): number {
    if (columns.length === 1) {
      const member = columns[0]![row];
      if (!member) return END;
      const { headsById } = this;
      if (headsById === undefined) return this.heads.get(member.id) ?? END;
      return member.id < headsById.length ? headsById[member.id]! : END;
    }
    let key = '';
    for (const column of columns) {
      const member = column[row];
      if (!member) return END;
      key += identityOf(member);
    }
    return this.heads.get(key) ?? END;
  }
}

function highestId(list: TupleList, positions: readonly number[], column: number): number {
  let highest = 0;
  for (const position of positions) highest = Math.max(highest, list.member(position, column).id);
  return highest;
}
