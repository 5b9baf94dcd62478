import { defineFunction, overload, types } from '../../compile/define.ts';
import { scalarWithin } from '../../evaluation/composition.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Member } from '../../model/member.ts';
import type { TupleList } from '../../sets/tuple-list.ts';
import { aggregateOver, type Operand } from '../../totals/aggregation.ts';
import { valueOverFacts } from '../../totals/totals.ts';
import { onCurrent } from '../../typing/dependencies.ts';

export const valueOver = defineFunction({
  name: 'ValueOver',
  summary:
    'The current cell, or an expression, as it would be with the set for a slicer: each fact counts once, and a ' +
    'formula is computed once, from the totals.',
  examples: [
    {
      mdx: 'ValueOver({[Time].[2024], [Time].[2024].[Q1]}, [Measures].[Units]) = ([Time].[2024], [Measures].[Units])',
      gives: 'TRUE',
    },
  ],
  overloads: [
    overload({
      params: { set: types.set, value: types.value.over('set').orCurrentCell() },
      returns: types.value,
      dependsOn: ({ cube }) => onCurrent(cube.measuresHierarchy),
      composition: ({ set }, { nodes }) => ({ kind: 'total', set, operand: nodes.value }),
      compile: ({ set, value }, { nodes, span }) => {
        const operand = { node: nodes.value, value, span };
        return (context) => {
          const list = set(context);
          // Parts come from cells that other rows share. The facts of each set would need a filter of their own.
          return isMadeOfParts(context, list, operand)
            ? aggregateOver(context, list, operand)
            : valueOverFacts(context, list, value);
        };
      },
    }),
  ],
});

/** Whether it is a stored measure over stored members that have no facts in common. */
function isMadeOfParts(context: Context, list: TupleList, { node }: Operand): boolean {
  if (
    list.size < 2 ||
    list.arity > 1 ||
    context.members.some(({ isCalculated, isMeasure }) => isCalculated && !isMeasure)
  ) {
    return false;
  }
  const { composition } = scalarWithin(node);
  if (composition?.kind !== 'cell' || composition.coordinates?.dependencies.slots) return false;
  const entered = composition.members(context);
  const measure = entered[0] ?? context.members[0]!;
  return entered.length < 2 && measure.nature === 'measure' && arePeriodsOfOneLevel(list.members);
}

function arePeriodsOfOneLevel(members: readonly Member[]): boolean {
  const { level, hierarchy } = members[0]!;
  const isPeer = (member: Member): boolean => member.nature === 'stored' && member.level === level;
  return (
    hierarchy.dimension.type === 'time' &&
    hierarchy.isRegular &&
    members.every(isPeer) &&
    new Set(members).size === members.length
  );
}
