/** A calendar has no table, so this makes the rows that one would have: one for each day of whole years. */
import type { Key } from '../query/query.ts';
import type { Calendar, Row } from './model.ts';

const DAY = 86_400_000;

/** The number of days since 1970. */
export function dayNumber(date: string): number {
  return Date.parse(date) / DAY;
}

function dateOf(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

/** The first week of a year is the one that has 4 January. */
export function firstMonday(year: number): number {
  const fourth = dayNumber(`${year}-01-04`);
  return fourth - ((new Date(fourth * DAY).getUTCDay() + 6) % 7);
}

/** The names of the periods that hold a date. */
export function periodsOf(calendar: Calendar, date: Key): Row {
  if (typeof date !== 'string') return {};
  const [year, month] = date.split('-').map(Number) as [number, number];
  if (calendar.kind === 'weeks') {
    const day = dayNumber(date);
    const weekYear = [year + 1, year, year - 1].find((each) => firstMonday(each) <= day)!;
    const week = Math.floor((day - firstMonday(weekYear)) / 7) + 1;
    return { year: String(weekYear), week: `${weekYear}-W${String(week).padStart(2, '0')}`, day: date };
  }
  const start = calendar.kind === 'fiscal' ? calendar.firstMonth : 1;
  const monthsIn = month >= start ? month - start : month + 12 - start;
  const lastYear = year + Math.floor((month - 1 + 11 - monthsIn) / 12);
  return {
    year: calendar.kind === 'fiscal' ? `FY${lastYear}` : String(year),
    quarter: `Q${Math.floor(monthsIn / 3) + 1}`,
    month: date.slice(0, 7),
    day: date,
  };
}

/** From the year of the first date to that of the last, and a row without periods if a date is missing. */
export function calendarRows(calendar: Calendar, dates: readonly Key[]): Row[] {
  const undated = dates.includes(null) ? [{}] : [];
  const sorted = dates.filter((date) => typeof date === 'string').sort();
  if (sorted.length === 0) return undated;
  const [first, last] = [sorted[0]!, sorted.at(-1)!];
  const [firstYear, lastYear] = [periodsOf(calendar, first).year!, periodsOf(calendar, last).year!];
  const rows: Row[] = [];
  for (let day = dayNumber(first) - 371; day <= dayNumber(last) + 371; day++) {
    rows.push(periodsOf(calendar, dateOf(day)));
  }
  return [...undated, ...rows.filter(({ year }) => year! >= firstYear && year! <= lastYear)];
}
