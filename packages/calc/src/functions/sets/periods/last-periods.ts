import { defineFunction, overload, types } from '../../../compile/define.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { currentPeriod, periodDependencies, periodType } from '../../members/period-member.ts';
import { stretchOfLevel } from './peers.ts';

export const lastPeriods = defineFunction({
  name: 'LastPeriods',
  traits: { isWindow: true },
  summary: 'A number of members of a level, ending at a member: the current period, unless one is given.',
  examples: [{ mdx: 'LastPeriods(2, [Time].[2024].[Q1])', gives: '{[Time].[2023].[Q4], [Time].[2024].[Q1]}' }],
  overloads: [
    overload({
      params: {
        count: types.integer.doc('A negative count gives the members that start at the member.'),
        member: types.member.optional(),
      },
      returns: types.set,
      resultType: (call) => ({ ...periodType(call), kind: 'set' }),
      dependsOn: periodDependencies,
      predictable: true,
      compile: ({ count, member }, call) => {
        const period = member ?? currentPeriod(undefined, call);
        return (context) => {
          const anchor = period(context);
          const length = count(context);
          if (!length || anchor.isNull) return TupleList.EMPTY;
          // The stored members that happen to be listed before a calculated one are not its earlier periods.
          if (!anchor.isMeasure && realMember(anchor).isCalculated) return new TupleList([anchor]);
          return stretchOfLevel(context, [anchor], undefined, (_, [place = 0]) =>
            length > 0 ? [place + 1 - length, place + 1] : [place, place - length],
          );
        };
      },
    }),
  ],
});
