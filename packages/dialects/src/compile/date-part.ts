import { sql } from 'kysely';
import { standardDatePart } from '../dialect/date-parts.ts';
import type { DatePart, Dialect } from '../dialect/dialect.ts';
import { render } from './render.ts';

/** The SQL of a part of a date, given the date's own SQL. Undefined if the dialect cannot give that part. */
export function datePartSql(dialect: Dialect, part: DatePart, date: string): string | undefined {
  const operand = sql.raw(date);
  const written = dialect.datePart?.(part, operand) ?? standardDatePart(part, operand, dialect);
  return written && render(written, { ...dialect, maxParameters: 0 }).sql;
}
