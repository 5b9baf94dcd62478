/**
 * The periods of a `Calendar`. The database puts each fact in its period by SQL, and the engine lists the periods
 * itself, so that none is missing. Both must give the same key, so the two ways stand side by side here.
 *
 *     30 December 2024    year 2024    quarter Q4    month 202412, named 2024-12    ISO week 202501, named 2025-W01
 */
import type { SqlValue } from '@cubewright/dialects';

export interface Period {
  readonly unit: 'year' | 'quarter' | 'month' | 'isoYear' | 'isoWeek' | 'day';
  /** The first month of a fiscal year, which has the number of the year that it ends in. */
  readonly fiscalStart?: number | undefined;
}

/** Gives the SQL of a part of the fact's date. */
export type PartSql = (part: 'date' | 'year' | 'month' | 'isoWeek') => string;

interface Unit {
  sql(part: PartSql, period: Period): string;
  key(day: Date, period: Period): SqlValue;
  /** Where the name is not the key as text. */
  name?(key: number, period: Period): string;
}

export const DAY_MILLISECONDS = 86_400_000;

const UNITS: Readonly<Record<Period['unit'], Unit>> = {
  year: {
    sql: (part, { fiscalStart = 1 }) =>
      fiscalStart === 1
        ? part('year')
        : `${part('year')} + case when ${part('month')} >= ${fiscalStart} then 1 else 0 end`,
    key: (day, { fiscalStart = 1 }) => day.getUTCFullYear() + Number(fiscalStart > 1 && monthOf(day) >= fiscalStart),
    name: (key, { fiscalStart }) => `${fiscalStart === undefined ? '' : 'FY'}${key}`,
  },
  quarter: {
    sql(part, period) {
      const branches = Array.from(
        { length: 12 },
        (_, index) => `when ${index + 1} then '${quarterOf(index + 1, period)}'`,
      );
      return `case ${part('month')} ${branches.join(' ')} end`;
    },
    key: (day, period) => quarterOf(monthOf(day), period),
  },
  month: {
    sql: (part) => `${part('year')} * 100 + ${part('month')}`,
    key: (day) => day.getUTCFullYear() * 100 + monthOf(day),
    name: (key) => withinYear(key, '-'),
  },
  isoYear: {
    sql: isoYearSql,
    key: (day) => thursdayOf(day).getUTCFullYear(),
  },
  isoWeek: {
    sql: (part) => `(${isoYearSql(part)}) * 100 + ${part('isoWeek')}`,
    key(day) {
      const thursday = thursdayOf(day);
      const year = thursday.getUTCFullYear();
      return year * 100 + 1 + Math.floor((thursday.getTime() - newYear(year)) / DAY_MILLISECONDS / 7);
    },
    name: (key) => withinYear(key, '-W'),
  },
  day: {
    sql: (part) => part('date'),
    key: (day) => day,
  },
};

export function periodSql(period: Period, part: PartSql): string {
  return UNITS[period.unit].sql(part, period);
}

export function periodKey(period: Period, day: Date): SqlValue {
  return UNITS[period.unit].key(day, period);
}

/** Undefined where the key as text is the name. */
export function periodName(period: Period, key: SqlValue): string | undefined {
  return typeof key === 'number' ? UNITS[period.unit].name?.(key, period) : undefined;
}

/** The time of 1 January. `Date.UTC` would take the year 24 for 1924. */
export function newYear(year: number): number {
  return new Date(0).setUTCFullYear(year);
}

function monthOf(day: Date): number {
  return day.getUTCMonth() + 1;
}

function quarterOf(month: number, { fiscalStart = 1 }: Period): string {
  return `Q${Math.floor(((month - fiscalStart + 12) % 12) / 3) + 1}`;
}

function withinYear(key: number, separator: string): string {
  return `${Math.floor(key / 100)}${separator}${String(key % 100).padStart(2, '0')}`;
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(day: Date): Date {
  return new Date(day.getTime() + (3 - ((day.getUTCDay() + 6) % 7)) * DAY_MILLISECONDS);
}

function isoYearSql(part: PartSql): string {
  const [month, week] = [part('month'), part('isoWeek')];
  const shift = `case when ${month} = 1 and ${week} > 51 then -1 when ${month} = 12 and ${week} = 1 then 1 else 0 end`;
  return `${part('year')} + ${shift}`;
}
