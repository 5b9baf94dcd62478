import { Weighted } from '../random.ts';
import { defineTable, type SampleTable } from '../table.ts';

export interface Day {
  /** Its place in `days`. */
  readonly index: number;
  /** Such as 20240131. */
  readonly key: number;
  readonly date: Date;
  readonly year: number;
  /** From 1. */
  readonly month: number;
  /** Monday is 1. */
  readonly weekday: number;
}

export const firstYear = 2023;
const lastYear = 2025;
const millisecondsPerDay = 86_400_000;
const dayCount = (Date.UTC(lastYear + 1, 0) - Date.UTC(firstYear, 0)) / millisecondsPerDay;

export const days: readonly Day[] = Array.from({ length: dayCount }, (_, index) => {
  const date = new Date(Date.UTC(firstYear, 0, index + 1));
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1;
  const key = year * 10_000 + month * 100 + date.getUTCDate();
  return { index, key, date, year, month, weekday: date.getUTCDay() || 7 };
});

export const monthStarts: readonly Day[] = days.filter(({ key }) => key % 100 === 1);

/** The school year starts in September, and December is for presents. */
const tradeByMonth = [0.85, 0.75, 0.85, 0.85, 0.9, 0.8, 0.75, 1, 1.25, 1, 1.35, 1.75];
const tradeByWeekday = [0.8, 0.8, 0.85, 0.95, 1.2, 1.6, 0.8];
const growthPerYear = 0.18;

function tradeOn({ index, month, weekday }: Day): number {
  return (1 + (growthPerYear * index) / 365) * tradeByMonth[month - 1]! * tradeByWeekday[weekday - 1]!;
}

export const tradingDays = new Weighted(days, tradeOn);

/** The part of all trade that falls in the month of a day. */
export function shareOfMonth({ year, month }: Day): number {
  const inMonth = days.filter((day) => day.year === year && day.month === month);
  return inMonth.reduce((sum, day) => sum + tradeOn(day), 0) / tradingDays.total;
}

/** An ISO week belongs to the year of its Thursday. */
function isoWeek({ date, weekday }: Day): [year: number, week: number] {
  const thursday = date.getTime() + (4 - weekday) * millisecondsPerDay;
  const year = new Date(thursday).getUTCFullYear();
  return [year, Math.floor((thursday - Date.UTC(year, 0)) / millisecondsPerDay / 7) + 1];
}

const monthNames = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const weekdayNames = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

export const calendarTable: SampleTable = {
  definition: defineTable('calendar', ['day_key'], {
    day_key: 'integer',
    day_date: 'date',
    year_number: 'integer',
    quarter_name: 'text',
    month_number: 'integer',
    month_name: 'text',
    day_number: 'integer',
    week_year: 'integer',
    week_number: 'integer',
    weekday_number: 'integer',
    weekday_name: 'text',
  }),
  rows: () =>
    days.map((day) => [
      day.key,
      day.date,
      day.year,
      `Q${Math.ceil(day.month / 3)}`,
      day.month,
      monthNames[day.month - 1]!,
      day.key % 100,
      ...isoWeek(day),
      day.weekday,
      weekdayNames[day.weekday - 1]!,
    ]),
};
