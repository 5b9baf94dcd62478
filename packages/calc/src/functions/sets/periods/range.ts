import { defineFunction, overload, types } from '../../../compile/define.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { checkAlike } from '../../../sets/hierarchy-checks.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { commonType } from '../../../typing/type.ts';
import { closest } from '../ancestry.ts';
import { stretchOfLevel } from './peers.ts';

export const range = defineFunction({
  name: ':',
  syntax: 'infix',
  traits: { isWindow: true },
  summary:
    "The members of a level from one to another, in natural order. The word NULL before the colon stands for the level's first member. Any other null end gives the empty set.",
  examples: [
    {
      mdx: '[Time].[2023].[Q4] : [Time].[2024].[Q2]',
      gives: '{[Time].[2023].[Q4], [Time].[2024].[Q1], [Time].[2024].[Q2]}',
    },
    { mdx: 'NULL : [Time].[2023].[Q2]', gives: '{[Time].[2023].[Q1], [Time].[2023].[Q2]}' },
  ],
  overloads: [
    overload({
      params: { first: types.member, last: types.member },
      returns: types.set,
      resultType: (call) => {
        const { first, last } = call.nodes;
        if (first.type.isNothing && last.type.isNothing) {
          throw call.error('MDX_ARGUMENT_TYPE', 'A range needs a member at one end at least.');
        }
        checkAlike(first.type.hierarchies, last.type.hierarchies, call.span);
        return commonType('set', [first.type, last.type]);
      },
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ first, last }, call) => {
        if (call.nodes.first.type.isNothing) return (context) => levelUpTo(context, last(context));
        return (context) => {
          const a = first(context);
          const b = last(context);
          if (a.isNull || b.isNull) return TupleList.EMPTY;
          if (a.level !== b.level) {
            const message = `The ends of a range must be on one level, not on ${a.level.uniqueName} and ${b.level.uniqueName}.`;
            throw call.error('MDX_ARGUMENT_VALUE', message);
          }
          if (a === b) return new TupleList([a]);
          const common = closest(a, (ancestor) => ancestor.contains(b));
          return stretchOfLevel(context, [a, b], common, (_, places) => [Math.min(...places), Math.max(...places) + 1]);
        };
      },
    }),
  ],
});

function levelUpTo(context: Context, last: Member): TupleList {
  if (last.isNull) return TupleList.EMPTY;
  return stretchOfLevel(context, [last], undefined, (_, [place]) => [0, place! + 1]);
}
