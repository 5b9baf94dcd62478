import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member, Selection } from '../model/member.ts';
import { TupleIndex } from './tuple-index.ts';

/** What a member takes in a list. */
export const REFERENCE_BYTES = 8;

/** A set with its tuples listed, one after another in a flat array. It is immutable, and holds no null member. */
export class TupleList {
  static readonly EMPTY = new TupleList([]);

  readonly kind = 'list';
  readonly size: number;
  private index: TupleIndex | undefined = undefined;

  constructor(
    private readonly listed: readonly Member[],
    /** The members in a tuple. That of an empty list means nothing. */
    readonly arity = 1,
    /** Given when the list is exactly the members of a selection. */
    readonly selection?: Selection,
    size = listed.length / arity,
  ) {
    this.size = size;
  }

  /** The set of one tuple, or the empty set if it holds a null member. */
  static ofTuple(tuple: readonly Member[]): TupleList {
    return tuple.length === 0 || tuple.some((member) => member.isNull)
      ? TupleList.EMPTY
      : new TupleList(tuple, tuple.length);
  }

  /** The flat array. A list of a large level has to make it, so `member` is the cheaper way to a few. */
  get members(): readonly Member[] {
    return this.listed;
  }

  /** Those of its first tuple; none when it is empty. */
  get hierarchies(): Hierarchy[] {
    return this.tuple(0).map((member) => member.hierarchy);
  }

  toList(): TupleList {
    return this;
  }

  member(index: number, column = 0): Member {
    return this.listed[index * this.arity + column]!;
  }

  tuple(index: number): Member[] {
    return this.listed.slice(index * this.arity, (index + 1) * this.arity);
  }

  /** Where a tuple first occurs, or -1. The first call builds an index. */
  indexOf(tuple: readonly Member[]): number {
    if (tuple.length !== this.arity) return -1;
    if (this.index === undefined) {
      this.index = new TupleIndex();
      for (let start = 0; start < this.members.length; start += this.arity) {
        this.index.add(this.members, start, this.arity);
      }
    }
    const start = this.index.startOf(tuple);
    return start === undefined ? -1 : start / this.arity;
  }

  /** Whether its first tuples are those of another list. */
  beginsWith(head: TupleList): boolean {
    if (head.size === 0) return true;
    if (head.arity !== this.arity || head.size > this.size) return false;
    const [members, start] = [this.members, head.members];
    for (let at = start.length - 1; at >= 0; at--) {
      if (start[at] !== members[at]) return false;
    }
    return true;
  }

  /** `start` and `end` are not negative. */
  slice(start: number, end = this.size): TupleList {
    if (start === 0 && end >= this.size) return this;
    return new TupleList(this.members.slice(start * this.arity, end * this.arity), this.arity);
  }

  /** The tuples at the indexes, in that order. */
  pick(indexes: ArrayLike<number>): TupleList {
    const { members, arity } = this;
    const picked = new Array<Member>(indexes.length * arity);
    for (let at = 0; at < indexes.length; at++) {
      const start = indexes[at]! * arity;
      for (let column = 0; column < arity; column++) picked[at * arity + column] = members[start + column]!;
    }
    return new TupleList(picked, this.arity);
  }

  filter(keeps: (index: number) => boolean): TupleList {
    const kept: Member[] = [];
    for (let index = 0; index < this.size; index++) {
      if (keeps(index)) this.appendTo(kept, index);
    }
    return kept.length === this.members.length ? this : new TupleList(kept, this.arity);
  }

  /** The first occurrence of each tuple that is not yet in `seen`, to which it is added. */
  distinct(seen = new TupleIndex()): TupleList {
    return this.filter((index) => seen.add(this.members, index * this.arity, this.arity));
  }

  /** Adds the members of one tuple to a flat array. */
  appendTo(target: Member[], index: number): void {
    const start = index * this.arity;
    for (let at = start; at < start + this.arity; at++) target.push(this.listed[at]!);
  }
}
