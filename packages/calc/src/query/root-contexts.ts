import type { Calc } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import { hierarchized } from '../functions/sets/sorting/hierarchize.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { concatenate } from '../sets/hierarchy-checks.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { ProductSet, type TupleSet } from '../sets/tuple-set.ts';
import { dependsOn } from '../typing/dependencies.ts';
import { guessing } from './guessing.ts';

/**
 * Mondrian's rule for a hierarchy that has no All member, no declared default and is not time: an axis is evaluated
 * once for each of its roots, and the results are united. The roots are those that the axes show, if they show any.
 * The uniting also drops repeats from every axis, with or without a default, unless only one root is in play.
 */
export function uniteOverRoots(
  axes: readonly Calc<TupleSet>[],
  sets: readonly TupleSet[],
  slicer: TupleList | undefined,
  context: Context,
): TupleSet[] {
  if (!context.execution.cube.hierarchies.some(lacksAll)) return [...sets];
  const inSlicer = slicer?.hierarchies ?? [];
  const rootless = context.execution.cube.hierarchies.filter(
    (hierarchy) =>
      lacksAll(hierarchy) &&
      hierarchy.declaredDefault === undefined &&
      !inSlicer.includes(hierarchy) &&
      context.execution.source.members.canSee(hierarchy),
  );

  const shown = slicer === undefined ? sets : [...sets, slicer];
  const isUnited = context.execution.cube.hierarchies.some(
    (hierarchy) => lacksAll(hierarchy) && rootsShown(hierarchy, shown, context).length !== 1,
  );

  return axes.map((axis, index) => {
    const varied = rootless.filter((hierarchy) => dependsOn(axis.dependencies, hierarchy));
    if (varied.length === 0) return isUnited ? withoutRepeats(sets[index]!) : sets[index]!;

    const roots = new ProductSet(
      varied.map((hierarchy) => context.navigator.listOf(rootsInPlay(hierarchy, sets, context))),
    );
    const lists = context.evaluateEach(roots.toList(context), (inner) =>
      guessing(inner, () => axis.evaluate(inner).toList(inner)),
    );
    const [first = TupleList.EMPTY] = lists;
    if (lists.length === 1 && !isUnited) return first;
    const united = concatenate(lists, axis.span).distinct();
    if (united.size === first.distinct().size) return first.distinct();
    return axis.traits?.isSort ? united : hierarchized(context, united, false);
  });
}

function lacksAll({ hasAll, dimension }: Hierarchy): boolean {
  return !hasAll && dimension.type === 'standard';
}

function withoutRepeats(set: TupleSet): TupleSet {
  if (set.kind === 'product') return new ProductSet(set.factors.map(withoutRepeats));
  return set.kind === 'level' ? set : set.distinct();
}

function rootsInPlay(hierarchy: Hierarchy, sets: readonly TupleSet[], context: Context): readonly Member[] {
  const shown = rootsShown(hierarchy, sets, context);
  return shown.length > 0 ? shown : context.navigator.roots(hierarchy);
}

function rootsShown(hierarchy: Hierarchy, sets: readonly TupleSet[], context: Context): Member[] {
  const shown = new Set<Member>();
  for (const set of sets) {
    for (const factor of set.kind === 'product' ? set.factors : [set]) {
      if (factor.kind === 'level' && factor.level.hierarchy !== hierarchy) continue;
      for (const member of factor.toList(context).members) {
        if (member.slot === hierarchy.slot && member.nature === 'stored') shown.add(rootOf(member));
      }
    }
  }
  return [...shown];
}

function rootOf(member: Member): Member {
  return member.parent === undefined ? member : rootOf(member.parent);
}
