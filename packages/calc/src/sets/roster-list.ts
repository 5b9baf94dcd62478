import type { Member, Selection } from '../model/member.ts';
import type { RosterPart } from '../source/roster.ts';
import type { TupleIndex } from './tuple-index.ts';
import { realMember } from './tuple-key.ts';
import { TupleList } from './tuple-list.ts';

const ABSENT = -1;

/**
 * A list of members of a large level, kept as their positions in its roster. A pick or a slice of it is another, so
 * `Subset(Order([Customer].[Name].Members, Revenue, BDESC), 100, 50)` makes fifty members.
 */
export class RosterList extends TupleList {
  private made: readonly Member[] | undefined = undefined;
  /** By position in the roster, the index here. */
  private indexes: Int32Array | undefined = undefined;

  constructor(
    readonly part: RosterPart,
    /** Holds all its members. */
    readonly scope: Selection,
    isAllOfScope = true,
  ) {
    super([], 1, isAllOfScope ? scope : undefined, part.positions.length);
  }

  override get members(): readonly Member[] {
    this.made ??= membersOf(this.part);
    return this.made;
  }

  override member(index: number): Member {
    return this.part.roster.memberAt(this.part.positions[index]!);
  }

  override tuple(index: number): Member[] {
    return index < this.size ? [this.member(index)] : [];
  }

  override appendTo(target: Member[], index: number): void {
    target.push(this.member(index));
  }

  override indexOf(tuple: readonly Member[]): number {
    return tuple.length === 1 ? this.indexOfMember(realMember(tuple[0]!)) : ABSENT;
  }

  override beginsWith(head: TupleList): boolean {
    const { roster, positions } = this.part;
    if (!(head instanceof RosterList) || head.part.roster !== roster) return super.beginsWith(head);
    return head.part.positions.every((position, index) => position === positions[index]);
  }

  override slice(start: number, end = this.size): TupleList {
    return start === 0 && end >= this.size ? this : this.at(this.part.positions.slice(start, end));
  }

  override pick(indexes: ArrayLike<number>): TupleList {
    const { positions } = this.part;
    const picked = new Int32Array(indexes.length);
    for (let at = 0; at < picked.length; at++) picked[at] = positions[indexes[at]!]!;
    return this.at(picked);
  }

  override filter(keeps: (index: number) => boolean): TupleList {
    const kept = this.part.positions.filter((_, index) => keeps(index));
    return kept.length === this.size ? this : this.at(kept);
  }

  override distinct(seen?: TupleIndex): TupleList {
    return seen === undefined ? this : super.distinct(seen);
  }

  /** The members that pass a test, which must be one that `Roster.where` takes. */
  where(test: (member: Member) => boolean): TupleList {
    const kept = this.part.roster.where(this.part.positions, test);
    return kept.length === this.size ? this : this.at(kept);
  }

  /** Its members that are not in another list of its hierarchy. */
  without(others: TupleList): TupleList {
    const { roster, positions } = this.part;
    const isDropped = new Uint8Array(roster.coordinates.length);
    const dropped =
      others instanceof RosterList && others.part.roster === roster
        ? others.part.positions
        : others.members.map((member) => roster.positionOf(realMember(member)));
    for (const position of dropped) if (position !== ABSENT) isDropped[position] = 1;
    return this.filter((index) => isDropped[positions[index]!] === 0);
  }

  /** Those of its members that are in any of some columns. */
  among(columns: Iterable<readonly (Member | null)[]>): TupleList {
    const bits = new Int32Array((this.size >>> 5) + 1);
    for (const column of columns) {
      for (const member of column) {
        const index = member === null ? ABSENT : this.indexOfMember(member);
        if (index !== ABSENT) bits[index >>> 5]! |= 1 << (index & 31);
      }
    }
    return this.pick(setBits(bits));
  }

  private indexOfMember(member: Member): number {
    const { roster, positions } = this.part;
    const position = roster.positionOf(member);
    if (position === ABSENT || positions[position] === position) return position;
    if (this.indexes === undefined) {
      this.indexes = new Int32Array(roster.coordinates.length).fill(ABSENT);
      for (let index = 0; index < positions.length; index++) this.indexes[positions[index]!] = index;
    }
    return this.indexes[position]!;
  }

  private at(positions: Int32Array): TupleList {
    return new RosterList({ roster: this.part.roster, positions }, this.scope, false);
  }
}

/** The tuples of a list whose members all pass a test that goes only by their identity, level and ancestors. */
export function tuplesOfMembers(list: TupleList, test: (member: Member) => boolean): TupleList {
  return list instanceof RosterList ? list.where(test) : list.filter((index) => list.tuple(index).every(test));
}

/** The numbers of the bits that are set, in ascending order. */
export function setBits(words: Int32Array): number[] {
  const found: number[] = [];
  for (let word = 0; word < words.length; word++) {
    for (let rest = words[word]!; rest !== 0; rest &= rest - 1) found.push(word * 32 + 31 - Math.clz32(rest & -rest));
  }
  return found;
}

function membersOf({ roster, positions }: RosterPart): Member[] {
  const members = new Array<Member>(positions.length);
  for (let index = 0; index < members.length; index++) members[index] = roster.memberAt(positions[index]!);
  return members;
}
