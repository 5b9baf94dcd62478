/**
 * The fewest periods that make up a range of days.
 *
 *     2024-01-01 to 2024-04-02    Q1, 1 April, 2 April
 */
import type { Member } from '../model/member.ts';
import { daySerial, monthOfDay } from './reading.ts';
import type { Timeline } from './timeline.ts';

/** The first and the last of some days, as days since 1970. */
export type Days = readonly [first: number, last: number];

const MONTHS_IN: Readonly<Partial<Record<string, number>>> = { months: 1, quarters: 3, halfYears: 6, years: 12 };

/** The days of a member of a level of days or months. */
export function daysOf(period: Member, timeline: Timeline): Days {
  const serial = timeline.serialOf(period)!;
  return period.level.type === 'days' ? [serial, serial] : daysOfMonths(serial, serial);
}

/** The periods of the timeline that lie in the range, with an ancestor in place of those that fill it. */
export function periodsWithin(range: Days, timeline: Timeline, canSee: (member: Member) => boolean): Member[] {
  const spans = new Map<Member, Days>();
  for (const period of timeline.periods) {
    const [first, last] = daysOf(period, timeline);
    for (let above = period.parent; above !== undefined; above = above.parent) {
      spans.set(above, [spans.get(above)?.[0] ?? first, last]);
    }
  }
  const isWhole = (ancestor: Member): boolean => {
    const days = wholeDaysOf(ancestor, spans.get(ancestor)!);
    return days !== undefined && contains(range, days) && canSee(ancestor);
  };
  const widest = (period: Member): Member => (period.parent && isWhole(period.parent) ? widest(period.parent) : period);
  return [...new Set(timeline.periods.filter((period) => contains(range, daysOf(period, timeline))).map(widest))];
}

export function contains([first, last]: Days, inner: Days): boolean {
  return first <= inner[0] && inner[1] <= last;
}

/** All the days of a period, given those of its first and last known children. Undefined if some may lie outside. */
function wholeDaysOf({ level }: Member, [first, last]: Days): Days | undefined {
  if (level.type === 'weeks') return last - first === 6 ? [first, last] : undefined;
  const [firstMonth, lastMonth] = [monthOfDay(first), monthOfDay(last)];
  return lastMonth - firstMonth + 1 === MONTHS_IN[level.type] ? daysOfMonths(firstMonth, lastMonth) : undefined;
}

function daysOfMonths(first: number, last: number): Days {
  const startOf = (month: number): number => daySerial(Math.floor(month / 12), (month % 12) + 1, 1)!;
  return [startOf(first), startOf(last + 1) - 1];
}
