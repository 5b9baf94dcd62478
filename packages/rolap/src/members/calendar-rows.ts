/**
 * The members of a `Calendar`, which has no table. The database says only which years have facts, and whether some
 * facts have no date. The rows that a table of days would give are made here.
 */
import { type ResultColumn, rowsOf, type Select, type SqlValue } from '@cubewright/dialects';
import { DAY_MILLISECONDS, newYear, type Period, periodKey } from '../calendar/periods.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { DatedFacts, LevelSource } from '../star/hierarchy-source.ts';
import { MemberRows } from './member-rows.ts';

/** A date that is further than this from all others is a placeholder, such as 9999-12-31. No years lead up to it. */
const LONGEST_GAP = 50;

export interface CalendarExtent {
  readonly years: readonly number[];
  readonly hasUndated: boolean;
  /** A database without a type for dates gives them as text, and a member's key must equal its facts'. */
  readonly hasTextDays: boolean;
}

export async function readExtent(dated: readonly DatedFacts[], sql: SqlSession): Promise<CalendarExtent> {
  const results = await Promise.all(dated.map((facts) => sql.query(yearsSelect(facts), 'members')));
  const rows = results.flatMap(rowsOf);
  const found = rows.flatMap(([year]) => (year === null ? [] : Number(year)));
  return {
    years: withoutGaps([...new Set(found)].sort((a, b) => a - b)),
    hasUndated: rows.some(([year]) => year === null),
    hasTextDays: rows.some(([, day]) => typeof day === 'string'),
  };
}

/** A row for each member of the last of some levels, which run from the top down. */
export function calendarRows(levels: readonly LevelSource[], extent: CalendarExtent): MemberRows {
  const periods = levels.map(({ period }) => period!);
  const rows: SqlValue[][] = extent.hasUndated ? [periods.map(() => null)] : [];
  for (const day of extent.years.flatMap((year) => daysOf(year, periods[0]!))) {
    const keys = periods.map((period) => periodKey(period, day));
    if (keys.some((key, index) => key !== rows.at(-1)?.[index])) rows.push(keys);
  }

  const codes = Int32Array.from(rows.keys());
  const columns = periods.map(({ unit }, index): ResultColumn => {
    const values = rows.map((row) => row[index]!).map((key) => (extent.hasTextDays ? asText(key) : key));
    return { kind: 'value', name: unit, type: unit === 'day' ? 'date' : 'other', codes, values };
  });
  const selected = levels.map(({ key }) => key);
  return new MemberRows({ sql: '', rowCount: rows.length, columns }, selected);
}

function yearsSelect({ star, year, day }: DatedFacts): Select {
  return {
    ...star.from([year]),
    columns: [
      { expression: year.expression },
      { expression: { kind: 'aggregate', function: 'min', argument: day.expression } },
    ],
    groupBy: [year.expression],
  };
}

function withoutGaps(years: readonly number[]): number[] {
  return years.flatMap((year, index) => {
    const gap = (years[index + 1] ?? Number.POSITIVE_INFINITY) - year;
    return Array.from({ length: gap > LONGEST_GAP ? 1 : gap }, (_, offset) => year + offset);
  });
}

/** A fiscal year starts in the year before its number, and an ISO year may end a few days after it. */
function daysOf(year: number, period: Period): Date[] {
  const days: Date[] = [];
  const end = newYear(year + 1) + 7 * DAY_MILLISECONDS;
  for (let time = newYear(year - 1); time < end; time += DAY_MILLISECONDS) days.push(new Date(time));
  return days.filter((day) => periodKey(period, day) === year);
}

function asText(key: SqlValue): SqlValue {
  return key instanceof Date ? key.toISOString().slice(0, 10) : key;
}
