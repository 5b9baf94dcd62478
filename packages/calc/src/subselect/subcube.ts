import { isInFacts } from '../evaluation/compound.ts';
import type { Context } from '../evaluation/context.ts';
import { relatedTuples } from '../functions/sets/selecting/related-tuples.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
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

  /** The tuples that lie in it. Members that are each kept may not be kept together, if an axis of it lists tuples. */
  restrict(list: TupleList, context: Context): TupleList {
    let kept = list.filter((index) => list.tuple(index).every((member) => this.keeps(member)));
    for (const axis of this.axes) {
      const shared = axis.hierarchies.filter((hierarchy) => list.hierarchies.includes(hierarchy));
      if (shared.length > 1) kept = relatedOrCalculated(kept, axis, shared, context);
    }
    return kept;
  }
}

function relatedOrCalculated(
  list: TupleList,
  axis: TupleList,
  shared: readonly Hierarchy[],
  context: Context,
): TupleList {
  const project = (tuples: TupleList): TupleList =>
    new TupleList(
      tuples.members.filter((member) => shared.includes(member.hierarchy)),
      shared.length,
    );
  const own = project(list);
  const related = relatedTuples(context, own, project(axis));
  return list.filter(
    (index) => related.indexOf(own.tuple(index)) >= 0 || !own.tuple(index).map(realMember).every(isInFacts),
  );
}

/** Measures and calculated members hold no facts of their own, and so restrict nothing. */
function storedPart(axis: TupleList): TupleList {
  const arity = axis.tuple(0).filter((member) => !member.isMeasure).length;
  if (arity === 0) return TupleList.EMPTY;
  const list = new TupleList(axis.members.filter((member) => !member.isMeasure).map(realMember), arity);
  return list.filter((index) => list.tuple(index).every(isInFacts));
}
