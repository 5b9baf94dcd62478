import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';

/** Tuples of a list that have one shape, such as the cities among countries and cities. */
export class Strip {
  /** The columns in which its tuples can differ, and their slots. */
  private readonly columns: number[] = [];
  readonly slots: number[] = [];
  private readonly members: readonly Member[];
  private readonly arity: number;

  constructor(
    list: TupleList,
    /** Where its tuples are in the list. */
    readonly places: readonly number[],
  ) {
    this.members = list.members;
    this.arity = list.arity;
    for (let column = 0; column < list.arity; column++) {
      const { nature, slot } = list.member(places[0]!, column);
      if (nature !== 'stored' && nature !== 'data') continue;
      this.columns.push(column);
      this.slots.push(slot);
    }
  }

  /** Puts one of its tuples in the place of another, among the members of a context. The shape stays as it is. */
  moveTo(current: Member[], place: number): void {
    const { members, columns, slots } = this;
    const start = place * this.arity;
    for (let at = 0; at < slots.length; at++) current[slots[at]!] = members[start + columns[at]!]!;
  }
}

/** Sorts the tuples of a list into strips. */
export function stripsOf(list: TupleList): Strip[] {
  const { members, arity } = list;
  // Each step down the tree is the code of one column's member.
  const root: Branch = { places: [], next: [] };
  const leaves: number[][] = [];
  for (let place = 0; place < list.size; place++) {
    let branch = root;
    for (let at = place * arity; at < (place + 1) * arity; at++) {
      branch = branch.next[members[at]!.code] ??= { places: [], next: [] };
    }
    if (branch.places.push(place) === 1) leaves.push(branch.places);
  }
  return leaves.map((places) => new Strip(list, places));
}

interface Branch {
  readonly places: number[];
  readonly next: (Branch | undefined)[];
}
