/**
 * The hierarchies of one dimension are views of the same rows, so not all their members *exist together*: January does
 * with week 3, and not with week 30. Facts play no part in it. Analysis Services calls this auto-exist.
 */
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import type { Coexistence, DataSource } from '../source/data-source.ts';
import { hierarchiesOfSet } from './hierarchy-checks.ts';
import { realMember } from './tuple-key.ts';
import type { TupleList } from './tuple-list.ts';
import { factorsOf, ProductSet, type SetContext, type TupleSet } from './tuple-set.ts';

interface SourceContext extends SetContext {
  readonly execution: { readonly source: DataSource };
}

export function areSiblings(a: Hierarchy, b: Hierarchy): boolean {
  return a !== b && a.dimension === b.dimension;
}

/** Whether one of some hierarchies has a sibling among the others. */
export function haveSiblings(some: readonly Hierarchy[], others: readonly Hierarchy[]): boolean {
  return some.some((a) => others.some((b) => areSiblings(a, b)));
}

/** The tuples of a set whose members exist together. The factors that have no part in that stay unlisted. */
export function coexistingPart(context: SourceContext, set: TupleSet): TupleSet {
  const all = hierarchiesOfSet(set);
  if (!haveSiblings(all, all)) return set;

  const factors = [...factorsOf(set)];
  const coexist = coexistenceIn(context);
  // Each factor is merged with those back to its first sibling, so that no larger product is listed than must be.
  for (let last = 0; last < factors.length; last++) {
    const own = hierarchiesOfSet(factors[last]!);
    const first = factors.findIndex((factor) => haveSiblings(hierarchiesOfSet(factor), own));
    if (first < 0 || first > last) continue;
    const list = new ProductSet(factors.slice(first, last + 1)).toList(context);
    factors.splice(
      first,
      last + 1 - first,
      list.filter((index) => coexist(list.tuple(index))),
    );
    last = first;
  }
  return factors.length === 1 ? factors[0]! : new ProductSet(factors);
}

/** The tuples of a list that exist together with some tuple of another. */
export function coexistingWith(context: SourceContext, list: TupleList, others: TupleList): TupleList {
  const coexist = coexistenceIn(context);
  const tuples = Array.from({ length: others.size }, (_, index) => others.tuple(index));
  return list.filter((index) =>
    tuples.some((other) => {
      context.budget.step();
      const both = narrowest(list.tuple(index), other);
      return both !== undefined && coexist(both);
    }),
  );
}

/** The members of two tuples, and of two in one hierarchy the lower. Undefined if two such are not on one line of descent. */
export function narrowest(tuple: readonly Member[], other: readonly Member[]): Member[] | undefined {
  const members = tuple.map(realMember);
  for (const member of other.map(realMember)) {
    const at = members.findIndex(({ slot }) => slot === member.slot);
    if (at < 0) members.push(member);
    else if (members[at]!.contains(member)) members[at] = member;
    else if (!member.contains(members[at]!)) return undefined;
  }
  return members;
}

/** All and calculated members exist with any other. */
function coexistenceIn({ execution, unknowns, budget }: SourceContext): Coexistence {
  const tests = new Map<string, Coexistence | null | undefined>();
  const shareRow = (members: readonly Member[]): boolean => {
    const key = members.map(({ level }) => level.id).join();
    if (!tests.has(key)) {
      const source = execution.source.members;
      tests.set(key, source.coexistence ? unknowns.note(source.coexistence(members.map(({ level }) => level))) : null);
    }
    return tests.get(key)?.(members) ?? true;
  };

  return (tuple) => {
    budget.step();
    const stored = tuple.map(realMember).filter(({ nature }) => nature === 'stored' || nature === 'data');
    stored.sort((a, b) => a.slot - b.slot);
    return stored.every((member) => {
      const siblings = stored.filter(({ hierarchy }) => hierarchy.dimension === member.hierarchy.dimension);
      return siblings.length === 1 || siblings[0] !== member || shareRow(siblings);
    });
  };
}
