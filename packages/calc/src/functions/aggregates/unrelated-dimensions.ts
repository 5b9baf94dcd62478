import { type Dependencies, NO_DEPENDENCIES, ON_CELLS, onCurrent, without } from '../../compile/dependencies.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Cube } from '../../model/cube.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Member } from '../../model/member.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import { factorsOf, ProductSet, type TupleSet } from '../../sets/tuple-set.ts';
import { defineFunction, overload, types } from '../define.ts';

export const validMeasure = defineFunction({
  name: 'ValidMeasure',
  summary: "In a virtual cube, a measure's value with the dimensions that its facts do not join at their All members.",
  examples: [{ mdx: 'ValidMeasure([Measures].[Revenue]) = [Measures].[Revenue]', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { tuple: types.tuple },
      returns: types.value,
      passesStandIns: true,
      dependsOn: ({ nodes }) => without(ON_CELLS, nodes.tuple.type.hierarchies),
      compile: ({ tuple }, call) => {
        const { measures, hierarchies } = call.cube;
        const unrelated = measures.map((measure) => hierarchies.filter((each) => !measure.joins(each)));
        const isVirtual = unrelated.some((list) => list.length > 0);

        return (context) => {
          const mark = context.mark();
          context.enterTuple(tuple(context));
          const { members } = context;
          const measure = members[0]!;
          if (isVirtual && measure.isCalculated) {
            const message = `ValidMeasure needs a stored measure, and ${measure.uniqueName} is calculated.`;
            throw call.error('MDX_ARGUMENT_VALUE', message, call.nodes.tuple);
          }
          for (const hierarchy of unrelated[measure.detail?.measure?.index ?? -1] ?? []) {
            if (!members[hierarchy.slot]!.isCalculated) context.enter(wholeOf(hierarchy, context));
          }
          const value = context.cellValue();
          context.restore(mark);
          return value;
        };
      },
    }),
  ],
});

/** A set as the current measure sees it: where that ignores unrelated dimensions, their members become All, once. */
export function ignoringUnrelated(context: Context, set: TupleSet): TupleSet {
  const measure = context.statement.cube.ignoresUnrelated ? context.members[0]!.detail?.measure : undefined;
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

function wholeOf(hierarchy: Hierarchy, context: Context): Member {
  return hierarchy.allMember ?? context.defaultMembers[hierarchy.slot]!;
}
