import type { CallSite } from '../../compile/call-site.ts';
import { defineFunction, overload, types, within } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import { contains, type Days, daysOf, periodsWithin } from '../../periods/date-range.ts';
import { DAY_MILLISECONDS, namesOwnDate } from '../../periods/reading.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import { checkIsTime, timelineOf } from './timelines.ts';

export const periodsBetween = defineFunction({
  name: 'PeriodsBetween',
  summary:
    'The fewest periods that make up the days from one date to another, both included. The hierarchy needs days or ' +
    'months whose keys or names tell their dates.',
  examples: [
    {
      mdx: 'PeriodsBetween([Time], CDate("2024-01-01"), CDate("2024-04-01"))',
      gives: '{[Time].[2024].[Q1], [Time].[2024].[Q2].[Apr].[1]}',
    },
  ],
  overloads: [
    overload({
      params: {
        hierarchy: types.hierarchy,
        from: types.date.doc('NULL for no beginning.'),
        to: types.date.doc('NULL for no end.'),
      },
      returns: within('hierarchy', types.set),
      dependsOn: 'arguments',
      compile:
        ({ hierarchy, from, to }, call) =>
        (context) => {
          const range: Days = [dayOf(from(context)) ?? -Infinity, dayOf(to(context)) ?? Infinity];
          return periodsOf(context, hierarchy(context), range, call);
        },
    }),
  ],
});

function dayOf(date: Date | null): number | undefined {
  return date === null ? undefined : Math.floor(date.getTime() / DAY_MILLISECONDS);
}

function periodsOf(context: Context, hierarchy: Hierarchy, range: Days, call: CallSite<unknown>): TupleList {
  checkIsTime(hierarchy, call);
  const { members } = context.execution.source;
  const refusal = (why: string): Error =>
    call.error('MDX_ARGUMENT_VALUE', `${hierarchy.uniqueName} cannot be filtered by these dates: ${why}.`);
  const level = hierarchy.levels.findLast((each) => ['days', 'months'].includes(each.type) && members.canSee(each));
  if (level === undefined) throw refusal('it has no level of days or months');
  const timeline = timelineOf(context, level);
  if (timeline === undefined) return TupleList.EMPTY;
  if (!timeline.isByCalendar || !timeline.periods.every(namesOwnDate)) {
    throw refusal(`the keys and names of ${level.uniqueName} do not tell their dates`);
  }

  const cut = timeline.periods.find((period) => {
    const days = daysOf(period, timeline);
    return days[0] <= range[1] && range[0] <= days[1] && !contains(range, days);
  });
  if (cut !== undefined) throw refusal(`it has no days, and they cut through ${cut.uniqueName}`);
  const periods = periodsWithin(range, timeline, (member) => members.canSee(member));
  return new TupleList(periods.filter((period) => context.navigator.keeps(period)));
}
