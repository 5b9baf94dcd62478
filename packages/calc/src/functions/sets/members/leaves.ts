import { defineFunction, overload, types } from '../../../compile/define.ts';
import { coexistingPart } from '../../../sets/coexistence.ts';
import { LevelSet, ProductSet } from '../../../sets/tuple-set.ts';
import { hierarchiesIn } from '../../members/root.ts';

export const leaves = defineFunction({
  name: 'Leaves',
  summary:
    'The tuples of the lowest levels of the hierarchies of a dimension that exist together. Without one, the ' +
    'crossjoin of those of all dimensions.',
  examples: [{ mdx: 'Leaves([Time]).Count = [Time].[Day].Members.Count', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { dimension: types.dimension.optional() },
      returns: types.set,
      resultType: ({ nodes: { dimension }, execution }) => {
        const isKnown = dimension === undefined || dimension.type.dimension !== undefined;
        return { kind: 'set', hierarchies: isKnown ? hierarchiesIn(execution, dimension?.type.dimension) : undefined };
      },
      dependsOn: 'arguments',
      compile:
        ({ dimension }, { execution }) =>
        (context) => {
          const lowest = hierarchiesIn(execution, dimension?.(context)).flatMap(
            ({ levels }) => levels.findLast((level) => execution.source.members.canSee(level)) ?? [],
          );
          return coexistingPart(context, new ProductSet(lowest.map((level) => new LevelSet(level))));
        },
    }),
  ],
});
