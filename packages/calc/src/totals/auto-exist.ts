import type { Context } from '../evaluation/context.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import { coexistingPart, coexistingWith, haveSiblings } from '../sets/coexistence.ts';
import { hierarchiesOfSet } from '../sets/hierarchy-checks.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { factorsOf, ProductSet, type TupleSet } from '../sets/tuple-set.ts';
import { followsMicrosoft } from '../settings.ts';
import { membersInContext } from './members-in-context.ts';

/** The tuples of a set that exist with what is current in the other hierarchies of its dimensions, or in some of those. */
export function existingBesideCurrent(
  context: Context,
  set: TupleSet,
  counts: (sibling: Hierarchy) => boolean = () => true,
): TupleSet {
  const { cube, source } = context.execution;
  const own = hierarchiesOfSet(set);
  const siblings = cube.hierarchies.filter(
    (each) => !own.includes(each) && haveSiblings([each], own) && source.members.canSee(each) && counts(each),
  );
  const narrowed = siblings.flatMap((hierarchy) => {
    const members = membersInContext(context, hierarchy);
    return members === undefined || members.some(({ isAll }) => isAll) ? [] : { hierarchy, members };
  });
  if (narrowed.length === 0) return set;

  const factors = factorsOf(set).map((factor) => {
    const beside = narrowed.filter(({ hierarchy }) => haveSiblings([hierarchy], hierarchiesOfSet(factor)));
    if (beside.length === 0) return factor;
    const current = new ProductSet(beside.map(({ members }) => new TupleList(members))).toList(context);
    return coexistingWith(context, factor.toList(context), current);
  });
  return factors.length === 1 ? factors[0]! : new ProductSet(factors);
}

/** In Analysis Services an axis or a named set has only the tuples that exist, and do so with the query's filters. */
export function autoExisting(context: Context, set: TupleSet): TupleSet {
  const { settings, subcube } = context.execution;
  if (!followsMicrosoft(settings)) return set;
  const isFiltered = (hierarchy: Hierarchy): boolean =>
    context.sliced.includes(hierarchy) || subcube.restricts(hierarchy);
  return existingBesideCurrent(context, coexistingPart(context, set), isFiltered);
}
