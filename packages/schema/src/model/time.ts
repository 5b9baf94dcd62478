import { z } from 'zod';
import { annotations, labels, literal, sqlVariants, visible } from './common.ts';
import { relationModel } from './relation.ts';

const heading = { name: z.string(), ...labels, visible, annotations };

export const calendarModel = z.strictObject({
  ...heading,
  column: z.string().optional().describe('A column of dates, of timestamps, or of ISO dates as text.'),
  allMemberName: z.string().optional(),
  fiscalYearStart: literal.optional().describe('A month, by number or name. It adds the hierarchy Fiscal.'),
  weeks: z
    .union([z.boolean(), z.literal('iso')])
    .optional()
    .describe('Adds the hierarchy Weekly, of ISO weeks.'),
  foreignKey: z.string().optional().describe('The column of the fact table that refers to the relation.'),
  primaryKey: z.string().optional(),
  relation: relationModel.optional().describe('Where the dates are. By default in the fact table.'),
  keyExpression: sqlVariants.optional().describe('SQL that gives the date, in place of a column.'),
});
/** A time dimension over a column of dates. It needs no table of days, and has no gaps. */
export type Calendar = z.output<typeof calendarModel>;

export const timeCalculationsModel = z.strictObject({
  ...heading,
  hierarchy: z.string().describe('The time hierarchy that its members move along, such as [Time].'),
  rolling: literal.optional().describe('The lengths of its rolling windows, between commas. By default 3 and 12.'),
});
/** A dimension whose members show any measure for the previous period, a year ago, the year to date, and so on. */
export type TimeCalculations = z.output<typeof timeCalculationsModel>;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** From 1 to 12. Undefined if the calendar has no fiscal year, or names no month. */
export function fiscalFirstMonth({ fiscalYearStart: written = '' }: Calendar): number | undefined {
  const text = written.trim().toLowerCase();
  const month = /^\d+$/.test(text)
    ? Number(text)
    : MONTHS.findIndex((name) => [name, name.slice(0, 3)].includes(text)) + 1;
  return month >= 1 && month <= 12 ? month : undefined;
}

/** Undefined unless they are whole numbers above 1. */
export function rollingLengths({ rolling = '3, 12' }: TimeCalculations): number[] | undefined {
  const lengths = rolling
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
  return lengths.every((length) => Number.isSafeInteger(length) && length > 1) ? [...new Set(lengths)] : undefined;
}

/** The names of the hierarchies that a calendar has beside the one that is called after it. */
export function otherHierarchiesOf({ fiscalYearStart, weeks }: Calendar): ('Fiscal' | 'Weekly')[] {
  return [...(fiscalYearStart === undefined ? [] : (['Fiscal'] as const)), ...(weeks ? (['Weekly'] as const) : [])];
}
