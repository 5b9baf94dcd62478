import { sql } from 'kysely';
import type { DatePart, Dialect, Sql } from './dialect.ts';

/** Standard SQL has no week. Where EXTRACT takes one, it is not always ISO's, so each dialect must say. */
export function standardDatePart(part: DatePart, operand: Sql, { cast }: Pick<Dialect, 'cast'>): Sql | undefined {
  const date = cast(operand, { type: 'date' });
  if (part === 'date') return date;
  return part === 'isoWeek' ? undefined : cast(sql`extract(${sql.raw(part)} from ${date})`, { type: 'integer' });
}

/** A dialect's `isoWeek`, where the WEEK of its EXTRACT is ISO's. */
export function extractedWeek(part: DatePart, operand: Sql): Sql | undefined {
  return part === 'isoWeek' ? sql`cast(extract(week from cast(${operand} as date)) as integer)` : undefined;
}
