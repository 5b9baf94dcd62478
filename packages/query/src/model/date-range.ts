/**
 * Ranges of whole days, as `YYYY-MM-DD`. On Wednesday 14 May 2025:
 *
 *     this quarter    1 April to 30 June        last month       1 to 30 April
 *     month to date   1 to 14 May               last 3 months    1 March to 31 May
 */
import { mistake } from './mistake.ts';
import type { WholeQuery } from './select-query.ts';

export interface DateRange {
  readonly from: string | undefined;
  readonly to: string | undefined;
}

const DAY_MILLISECONDS = 86_400_000;
const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as const;
const UNIT = '(day|week|month|quarter|year)';
const RELATIVE = new RegExp(`^(?:(this|last|next) (?:([1-9]\\d{0,2}) )?${UNIT}s?|${UNIT} to date)$`);
const SYNONYMS = new Map([
  ['today', 'this day'],
  ['yesterday', 'last day'],
  ['tomorrow', 'next day'],
]);

type Unit = 'day' | 'week' | keyof typeof MONTHS_IN;

export function todayOf({ today, timeZone = 'UTC' }: Pick<WholeQuery, 'today' | 'timeZone'>): string {
  try {
    // Sweden writes dates as ISO does.
    return today ?? new Intl.DateTimeFormat('sv-SE', { timeZone }).format();
  } catch {
    throw mistake('timeZone', `there is no time zone ${timeZone}. Write one such as Europe/Paris.`);
  }
}

export function relativeRange(place: string, written: string, today: string): DateRange {
  const text = written.trim().toLowerCase().replace(/\s+/g, ' ');
  const [whole, which, count, named, toDate] = RELATIVE.exec(SYNONYMS.get(text) ?? text) ?? [];
  if (whole === undefined || (which === 'this' && count !== undefined)) {
    throw mistake(
      place,
      `"${written}" is no range. Write one such as "last 30 days", "this quarter" or "year to date".`,
    );
  }
  const unit = (named ?? toDate) as Unit;
  const spanning = (first: number, last: number): DateRange => ({
    from: startOf(unit, today, first),
    to: daysAfter(startOf(unit, today, last + 1), -1),
  });
  if (toDate) return { from: startOf(unit, today, 0), to: today };
  if (which === 'next') return spanning(1, Number(count ?? 1));
  if (which === 'this') return spanning(0, 0);
  return count === undefined ? spanning(-1, -1) : spanning(1 - Number(count), 0);
}

/** The range of the same length that ends the day before. Whole months are counted as months. */
export function rangeBefore(from: string, to: string): DateRange {
  const next = daysAfter(to, 1);
  const isWholeMonths = from.endsWith('-01') && next.endsWith('-01');
  return {
    from: isWholeMonths
      ? firstOfMonth(2 * monthOf(from) - monthOf(next))
      : daysAfter(from, (Date.parse(from) - Date.parse(next)) / DAY_MILLISECONDS),
    to: daysAfter(from, -1),
  };
}

/** A range that ends with February does so a year earlier too, whichever is the leap year. */
export function rangeYearAgo({ from, to }: DateRange): DateRange {
  const yearBefore = (day: string): string => daysAfter(firstOfMonth(monthOf(day) - 12), Number(day.slice(8)) - 1);
  return { from: from && yearBefore(from), to: to && daysAfter(yearBefore(daysAfter(to, 1)), -1) };
}

/** The first day of the unit that is `offset` after the one of `day`. Weeks start on Monday. */
function startOf(unit: Unit, day: string, offset: number): string {
  if (unit === 'day') return daysAfter(day, offset);
  if (unit === 'week') return daysAfter(day, 7 * offset - ((new Date(day).getUTCDay() + 6) % 7));
  const length = MONTHS_IN[unit];
  return firstOfMonth((Math.floor(monthOf(day) / length) + offset) * length);
}

function daysAfter(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY_MILLISECONDS).toISOString().slice(0, 10);
}

/** Months since year 0. */
function monthOf(day: string): number {
  return Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
}

function firstOfMonth(month: number): string {
  return `${String(Math.floor(month / 12)).padStart(4, '0')}-${String((month % 12) + 1).padStart(2, '0')}-01`;
}
