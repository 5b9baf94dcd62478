import { isInFacts } from '../evaluation/compound.ts';
import type { Member } from '../model/member.ts';
import { realMember } from '../sets/tuple-key.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { FactFilter } from '../source/data-source.ts';

/** What the axes of one subselect keep: their members, with the ancestors and descendants of those. */
export class Subcube {
  readonly filters: readonly FactFilter[];
  /** An axis had no tuples, so no fact is kept. */
  readonly isEmpty: boolean;
  private readonly axes: readonly TupleList[];
  private readonly listed = new Set<Member>();
  private readonly aboveListed = new Set<Member>();
  private readonly restrictedSlots = new Set<number>();

  /** `emptySlots` are the hierarchies of the axes that have no tuple to show them. */
  constructor(axes: readonly TupleList[], emptySlots: readonly number[]) {
    this.isEmpty = axes.some((axis) => axis.size === 0);
    this.axes = axes.map(storedPart).filter((axis) => axis.size > 0);
    this.filters = this.axes.map((axis) => ({
      hierarchies: axis.hierarchies,
      tuples: Array.from({ length: axis.size }, (_, index) => axis.tuple(index)),
    }));

    for (const slot of emptySlots) this.restrictedSlots.add(slot);
    for (const member of this.axes.flatMap((axis) => axis.members)) {
      this.restrictedSlots.add(member.slot);
      this.listed.add(member);
      for (let above = member.parent; above !== undefined; above = above.parent) this.aboveListed.add(above);
    }
  }

  restricts(slot: number): boolean {
    return this.restrictedSlots.has(slot);
  }

  keeps(candidate: Member): boolean {
    const member = candidate.detail?.original ?? candidate;
    if (member.nature !== 'stored' || !this.restricts(member.slot) || this.aboveListed.has(member)) return true;
    for (let above: Member | undefined = member; above !== undefined; above = above.parent) {
      if (this.listed.has(above)) return true;
    }
    return false;
  }

  /** Members that are each kept may still not be kept together, when an axis of the subselect lists tuples. */
  keepsTuple(tuple: readonly Member[]): boolean {
    if (!tuple.every((member) => this.keeps(member))) return false;
    const stored = tuple.map(realMember).filter((member) => member.nature === 'stored');

    return this.axes.every((axis) => {
      const slots = axis.tuple(0).map(({ slot }) => slot);
      const shared = stored.filter(({ slot }) => slots.includes(slot));
      if (shared.length < 2) return true;
      const isRelatedAt = (index: number): boolean =>
        shared.every((member) => areRelated(member, axis.member(index, slots.indexOf(member.slot))));
      for (let index = 0; index < axis.size; index++) {
        if (isRelatedAt(index)) return true;
      }
      return false;
    });
  }
}

function areRelated(a: Member, b: Member): boolean {
  return a.contains(b) || b.contains(a);
}

/** Measures and calculated members hold no facts of their own, and so restrict nothing. */
function storedPart(axis: TupleList): TupleList {
  const arity = axis.tuple(0).filter((member) => !member.isMeasure).length;
  if (arity === 0) return TupleList.EMPTY;
  const list = new TupleList(axis.members.filter((member) => !member.isMeasure).map(realMember), arity);
  return list.filter((index) => list.tuple(index).every(isInFacts));
}
