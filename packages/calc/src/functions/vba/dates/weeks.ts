import { types } from '../../../compile/define.ts';
import { inRange } from '../bad-argument.ts';
import { DAY, dayNumber, midnightOf } from './calendar.ts';

export const WEEK_PARAMETERS = {
  firstDay: types.integer.optional().doc('The first day of the week: 1 (the default) is Sunday, and 7 is Saturday.'),
  firstWeek: types.integer
    .optional()
    .doc('Week 1 is the first with one day in the year (1, the default), with four (2), or with all seven (3).'),
} as const;

export interface WeekRules {
  /** 0 is Sunday. */
  readonly firstDay: number;
  /** How many days of week 1 are in the new year, at least. */
  readonly leastDays: number;
}

/** To Visual Basic, 0 means the system's own rule. Here that is the default. */
export function weekRules(firstDay: number = 0, firstWeek: number = 0): WeekRules {
  return {
    firstDay: Math.max(inRange('firstDay', firstDay, 0, 7) - 1, 0),
    leastDays: [1, 1, 4, 7][inRange('firstWeek', firstWeek, 0, 3)]!,
  };
}

/** From 1. */
export function dayOfWeek(date: Date, { firstDay }: WeekRules): number {
  return ((date.getUTCDay() - firstDay + 7) % 7) + 1;
}

/** The day number of the first day of a date's week. */
export function startOfWeek(date: Date, rules: WeekRules): number {
  return dayNumber(date) - dayOfWeek(date, rules) + 1;
}

/** A week that spans the new year has one number on all its days. */
export function weekOfYear(date: Date, rules: WeekRules): number {
  // The week belongs to the year of this day.
  const decidingDay = startOfWeek(date, rules) + 7 - rules.leastDays;
  const newYear = midnightOf(new Date(decidingDay * DAY).getUTCFullYear(), 1, 1);
  return Math.floor((decidingDay - dayNumber(newYear)) / 7) + 1;
}
