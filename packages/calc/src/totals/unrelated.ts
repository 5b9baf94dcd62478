import type { Context } from '../evaluation/context.ts';
import type { Cube } from '../model/cube.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { factorsOf, ProductSet, type TupleSet } from '../sets/tuple-set.ts';
import { type Dependencies, NO_DEPENDENCIES, onCurrent } from '../typing/dependencies.ts';

/** A set as the current measure sees it: where that ignores unrelated dimensions, their members become All, once. */
export function ignoringUnrelated(context: Context, set: TupleSet): TupleSet {
  const measure = context.execution.cube.ignoresUnrelated ? context.members[0]!.detail?.measure : undefined;
  if (!measure?.ignoresUnrelated) return set;

  return new ProductSet(
    factorsOf(set).map((factor) => {
      if (factor.kind === 'level' && measure.joins(factor.level.hierarchy)) return factor;
      const { members, arity } = factor.toList(context);
      const related = members.map((each) => (measure.joins(each.hierarchy) ? each : wholeOf(each.hierarchy, context)));
      return new TupleList(related, arity).distinct();
    }),
  );
}

/** What `ignoringUnrelated` takes from the context. */
export function dependenciesOfIgnoring(cube: Cube): Dependencies {
  return cube.ignoresUnrelated ? onCurrent(cube.measuresHierarchy) : NO_DEPENDENCIES;
}

/** The member that stands for all the facts of a measure that does not join the hierarchy. */
export function wholeOf(hierarchy: Hierarchy, context: Context): Member {
  return hierarchy.allMember ?? context.defaultMembers[hierarchy.slot]!;
}
