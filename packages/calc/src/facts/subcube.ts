import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { hierarchiesOfSet } from '../sets/hierarchy-checks.ts';
import { relatedTuples } from '../sets/related-tuples.ts';
import { tuplesOfMembers } from '../sets/roster-list.ts';
import { realMember } from '../sets/tuple-key.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { factorsOf, ProductSet, type SetContext, type TupleSet } from '../sets/tuple-set.ts';
import type { KeptAxis } from './kept-axis.ts';
import { isInFacts } from './tuple-union.ts';

/** What all the subselects around a query keep. Nested ones intersect, as do the axes of each. */
export class Subcube {
  constructor(readonly axes: readonly KeptAxis[] = []) {}

  get isWhole(): boolean {
    return this.axes.length === 0;
  }

  restricts(hierarchy: Hierarchy): boolean {
    return this.axes.some(({ hierarchies }) => hierarchies.includes(hierarchy));
  }

  keeps(member: Member): boolean {
    return this.axes.every((axis) => axis.keeps(member));
  }

  /** The tuples that lie in it. A factor that it does not restrict stays as it is, loaded or not. */
  restrict(set: TupleSet, context: SetContext): TupleSet {
    const hierarchies = hierarchiesOfSet(set);
    // Members that are each kept may not be kept together, if an axis lists tuples.
    const joint = this.axes.filter(
      (axis) => axis.union.tuples.size > 0 && axis.hierarchies.filter((each) => hierarchies.includes(each)).length > 1,
    );
    const kept = this.mapRestricted(set, context, (list) => tuplesOfMembers(list, (member) => this.keeps(member)));
    return joint.reduce((left, axis) => relatedOrCalculated(left.toList(context), axis.union.tuples, context), kept);
  }

  /** Lists the factors of a set whose hierarchies it restricts, and replaces each. */
  mapRestricted(set: TupleSet, context: SetContext, replace: (list: TupleList) => TupleList): TupleSet {
    const isRestricted = (part: TupleSet): boolean => hierarchiesOfSet(part).some((each) => this.restricts(each));
    if (!isRestricted(set)) return set;
    const factors = factorsOf(set).map((factor) => (isRestricted(factor) ? replace(factor.toList(context)) : factor));
    return factors.length === 1 ? factors[0]! : new ProductSet(factors);
  }
}

function relatedOrCalculated(list: TupleList, axis: TupleList, context: SetContext): TupleList {
  const related = relatedTuples(context, list, axis);
  const shared = axis.hierarchies;
  const holdsNoFacts = (member: Member): boolean => shared.includes(member.hierarchy) && !isInFacts(realMember(member));
  return list.filter((index) => related.indexOf(list.tuple(index)) >= 0 || list.tuple(index).some(holdsNoFacts));
}
