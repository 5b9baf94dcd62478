import { defineFunction, overload, types } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Execution } from '../../evaluation/execution.ts';
import type { Dimension } from '../../model/dimension.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Member } from '../../model/member.ts';
import { visibleHierarchies } from './lookups.ts';

export const root = defineFunction({
  name: 'Root',
  summary:
    'The tuple of the All members of a dimension, or of the whole cube. A hierarchy without one gives its default ' +
    'member. Given a tuple, it adds those of the other hierarchies of its dimensions.',
  examples: [{ mdx: 'Root([Time]).Item(0)', gives: '[Time].[All Time]' }],
  overloads: [
    overload({
      params: { tuple: types.tuple },
      returns: types.tuple,
      dependsOn: 'arguments',
      compile:
        ({ tuple }, { execution }) =>
        (context) => {
          const members = tuple(context);
          const own = members.map(({ hierarchy }) => hierarchy);
          const others = hierarchiesIn(execution).filter(
            (each) => !own.includes(each) && own.some(({ dimension }) => dimension === each.dimension),
          );
          return [...members, ...topsOf(others, context)];
        },
    }),
    overload({
      params: { dimension: types.dimension.optional() },
      returns: types.tuple,
      resultType: ({ nodes: { dimension }, execution }) => {
        const isKnown = dimension === undefined || dimension.type.dimension !== undefined;
        return {
          kind: 'tuple',
          hierarchies: isKnown ? hierarchiesIn(execution, dimension?.type.dimension) : undefined,
        };
      },
      dependsOn: 'arguments',
      compile:
        ({ dimension }, { execution }) =>
        (context) =>
          topsOf(hierarchiesIn(execution, dimension?.(context)), context),
    }),
  ],
});

/** Those of a dimension that the role may see, or without one those of all but Measures. */
export function hierarchiesIn(execution: Execution, dimension?: Dimension): Hierarchy[] {
  return visibleHierarchies(execution).filter((each) => (dimension ? each.dimension === dimension : each.slot !== 0));
}

function topsOf(hierarchies: readonly Hierarchy[], { execution, defaultMembers }: Context): Member[] {
  return hierarchies.map(({ allMember, slot }) =>
    allMember && execution.source.members.canSee(allMember) ? allMember : defaultMembers[slot]!,
  );
}
