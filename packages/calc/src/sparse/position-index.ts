import type { Member } from '../model/member.ts';
import { identityOf } from '../sets/tuple-key.ts';
import type { TupleList } from '../sets/tuple-list.ts';

export const END = -1;

/** Chains of the tuples that have the same members in some columns. With no columns, one chain holds them all. */
export class PositionIndex {
  /** For each link, the next of its chain, or END. A link is an index into `positions`. */
  readonly next: Int32Array;
  /** By member id when there is one column, since a group's members are of one level; else by text. */
  private readonly heads = new Map<number | string, number>();

  constructor(
    readonly list: TupleList,
    readonly positions: readonly number[],
    columns: readonly number[],
  ) {
    this.next = new Int32Array(positions.length);
    const [only] = columns;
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
      return member ? (this.heads.get(member.id) ?? END) : END;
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
