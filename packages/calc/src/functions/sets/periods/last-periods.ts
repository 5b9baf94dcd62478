import { onCurrent } from '../../../compile/dependencies.ts';
import { typeIn } from '../../../compile/type.ts';
import type { Context } from '../../../evaluation/context.ts';
import type { Member } from '../../../model/member.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { defineFunction, overload, types, within } from '../../define.ts';
import { stretchOfLevel } from './peers.ts';
import { timeHierarchy } from './period.ts';

const COUNT = types.integer.doc('A negative count gives the members that start at the member.');

export const lastPeriods = defineFunction({
  name: 'LastPeriods',
  summary: 'A number of members of a level, ending at a member: the current period, unless one is given.',
  examples: [{ mdx: 'LastPeriods(2, [Time].[2024].[Q1])', gives: '{[Time].[2023].[Q4], [Time].[2024].[Q1]}' }],
  overloads: [
    overload({
      params: { count: COUNT },
      returns: types.set,
      resultType: (call) => typeIn('set', timeHierarchy(call)),
      dependsOn: (call) => onCurrent(timeHierarchy(call)),
      predictable: true,
      compile: ({ count }, call) => {
        const hierarchy = timeHierarchy(call);
        return (context) => periodsFrom(context, context.currentMember(hierarchy), count(context));
      },
    }),
    overload({
      params: { count: COUNT, member: types.member },
      returns: within('member', types.set),
      predictable: true,
      compile:
        ({ count, member }) =>
        (context) =>
          periodsFrom(context, member(context), count(context)),
    }),
  ],
});

function periodsFrom(context: Context, member: Member, count: number | null): TupleList {
  if (!count || member.isNull) return TupleList.EMPTY;
  return stretchOfLevel(context, [member], undefined, (_, [place = 0]) =>
    count > 0 ? [place + 1 - count, place + 1] : [place, place - count],
  );
}
