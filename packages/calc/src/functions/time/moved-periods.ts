import type { CallSite } from '../../compile/call-site.ts';
import { defineFunction, overload, sameAs, types } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Member } from '../../model/member.ts';
import { compareMembers } from '../../model/natural-order.ts';
import { isPeriod, yearAbove } from '../../periods/reading.ts';
import { realMember } from '../../sets/tuple-key.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import { checkHasYears, checkIsTime, timelineOf } from './timelines.ts';

export const previousPeriods = defineFunction({
  name: 'PreviousPeriods',
  summary:
    'For each period, the one before it on its own level, by the calendar. One that the level lacks is left out.',
  examples: [
    {
      mdx: 'PreviousPeriods({[Time].[2024].[Q1], [Time].[2025].[Q3].[Jul]})',
      gives: '{[Time].[2023].[Q4], [Time].[2025].[Q2].[Jun]}',
    },
  ],
  overloads: [
    overload({
      params: { periods: types.set },
      returns: sameAs('periods'),
      dependsOn: 'arguments',
      compile:
        ({ periods }, call) =>
        (context) => {
          const previous = (period: Member): Member | undefined => timelineOf(context, period.level)?.before(period, 1);
          return listOf(periodsIn(context, periods(context), call).map(previous));
        },
    }),
  ],
});

export const yearAgoPeriods = defineFunction({
  name: 'YearAgoPeriods',
  summary:
    'For each period, that of the same name in the year before, wherever it stands there. A day of a week keeps ' +
    'its weekday. 29 February and a 53rd week have none.',
  examples: [{ mdx: 'YearAgoPeriods({[Time].[2025].[Q1].[Mar].[1]})', gives: '{[Time].[2024].[Q1].[Mar].[1]}' }],
  overloads: [
    overload({
      params: { periods: types.set },
      returns: sameAs('periods'),
      dependsOn: 'arguments',
      compile:
        ({ periods }, call) =>
        (context) =>
          listOf(periodsIn(context, periods(context), call).map((period) => yearAgo(context, period, call))),
    }),
  ],
});

export const yearToDatePeriods = defineFunction({
  name: 'YearToDatePeriods',
  summary: 'The periods from the start of a year to the end of the latest of some periods, on the level of that one.',
  examples: [
    {
      mdx: 'YearToDatePeriods({[Time].[2024].[Q2], [Time].[2023].[Q4]})',
      gives: '{[Time].[2024].[Q1], [Time].[2024].[Q2]}',
    },
  ],
  overloads: [
    overload({
      params: { periods: types.set },
      returns: sameAs('periods'),
      dependsOn: 'arguments',
      compile:
        ({ periods }, call) =>
        (context) => {
          const latest = latestOf(periodsIn(context, periods(context), call));
          if (latest === undefined) return TupleList.EMPTY;
          checkHasYears(latest.hierarchy, call);
          const year = yearAbove(latest);
          const all = (year && timelineOf(context, latest.level)?.periods) ?? [];
          const end = all.indexOf(latest) + 1;
          let start = end;
          while (start > 0 && year!.contains(all[start - 1]!)) start--;
          return new TupleList(all.slice(start, end));
        },
    }),
  ],
});

export const rollingPeriods = defineFunction({
  name: 'RollingPeriods',
  summary: 'A number of periods, by the calendar, that end with the latest of some periods and are on its level.',
  examples: [{ mdx: 'RollingPeriods({[Time].[2024].[Q1]}, 2)', gives: '{[Time].[2023].[Q4], [Time].[2024].[Q1]}' }],
  overloads: [
    overload({
      params: { periods: types.set, count: types.integer },
      returns: sameAs('periods'),
      dependsOn: 'arguments',
      compile:
        ({ periods, count }, call) =>
        (context) => {
          const latest = latestOf(periodsIn(context, periods(context), call));
          const length = Math.max(0, count(context) ?? 0);
          return listOf((latest && timelineOf(context, latest.level)?.endingAt(latest, length)) ?? []);
        },
    }),
  ],
});

function periodsIn(context: Context, list: TupleList, call: CallSite<unknown>): Member[] {
  if (list.size === 0) return [];
  if (list.arity > 1) throw call.error('MDX_ARGUMENT_VALUE', 'Periods are members of one hierarchy, not tuples.');
  checkIsTime(list.members[0]!.hierarchy, call);
  const members = list.members.map((member) => context.inspect(realMember(member)));
  if (members.some(({ isCalculated }) => isCalculated)) {
    throw call.error('MDX_ARGUMENT_VALUE', 'A calculated member is no period, and has no place in the calendar.');
  }
  return members.filter(isPeriod);
}

function yearAgo(context: Context, period: Member, call: CallSite<unknown>): Member | undefined {
  checkHasYears(period.hierarchy, call);
  const year = yearAbove(period);
  if (year === undefined) return undefined;
  const [years, peers] = [timelineOf(context, year.level), timelineOf(context, period.level)];
  const before = years?.before(year, 1);
  return before && peers?.sameIn(period, before);
}

/** A period ends after all that it contains. */
function latestOf(periods: readonly Member[]): Member | undefined {
  return periods.length === 0 ? undefined : periods.reduce((a, b) => (compareMembers(a, b, true) >= 0 ? a : b));
}

function listOf(periods: readonly (Member | undefined)[]): TupleList {
  return new TupleList([...new Set(periods.filter((period) => period !== undefined))]);
}
