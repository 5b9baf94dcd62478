/**
 * A query as data: which measures, by which levels, of which facts.
 *
 *     { cube: 'Sales', measures: ['Revenue'], by: ['[Store].[Country]'], filters: [{ field: '[Time]', range: 'last year' }] }
 */
import { z } from 'zod';

const name = z.string().min(1);
const count = z.int().positive();
const field = name.describe('A level or a hierarchy, such as [Store].[Country] or [Time].');
const measureName = name.describe("A measure of the cube, or the `as` of one of the query's.");
const day = z.iso.date();

export const SHOWS = [
  'previous',
  'change',
  'change-percent',
  'year-ago',
  'year-ago-change',
  'year-ago-change-percent',
  'year-to-date',
  'rolling',
  'running-total',
  'share',
  'share-of-group',
  'share-of-parent',
  'rank',
] as const;
export type Show = (typeof SHOWS)[number];

const format = z.string().optional().describe('A format string, such as #,##0.00.');

const shownMeasure = z.strictObject({
  measure: name.describe('A measure of the cube, or the `as` of an earlier one.'),
  show: z.enum(SHOWS).optional().describe('`change` is on the previous period. A share is of the filtered total.'),
  over: field.optional().describe('The time field that it moves along, where the query has several.'),
  periods: count.optional().describe('The length of a rolling window.'),
  as: name.optional().describe('Its key in each row.'),
  format,
});
export type ShownMeasure = z.output<typeof shownMeasure>;

const formulaMeasure = z.strictObject({
  formula: name.describe('An MDX expression, such as [Measures].[Revenue] / [Measures].[Orders].'),
  as: name,
  format,
});
export type FormulaMeasure = z.output<typeof formulaMeasure>;

const extreme = {
  top: count.optional().describe('Only this many, with the highest values.'),
  bottom: count.optional(),
  by: measureName.optional().describe('What top or bottom goes by. By default the first measure.'),
};

const grouping = z.strictObject({ field, as: name.optional(), ...extreme });
export type Grouping = z.output<typeof grouping>;

const members = z.array(z.string()).describe('Unique names such as [Channel].[Online], or plain names such as Online.');

const filter = z.strictObject({
  field: field.optional(),
  in: members.optional(),
  notIn: members.optional(),
  contains: z.string().optional().describe('A text in the caption, in any case.'),
  startsWith: z.string().optional(),
  endsWith: z.string().optional(),
  from: day.optional().describe('The first day.'),
  to: day.optional().describe('The last day.'),
  range: name.optional().describe('Such as "last 30 days", "this quarter", "last year" or "year to date".'),
  measure: measureName.optional().describe('With a field it keeps members, and without one, rows.'),
  gt: z.number().optional(),
  gte: z.number().optional(),
  lt: z.number().optional(),
  lte: z.number().optional(),
  eq: z.number().optional(),
  ne: z.number().optional(),
  ...extreme,
});
export type Filter = z.output<typeof filter>;

export const selectModel = z.strictObject({
  cube: name,
  measures: z.array(z.union([name, shownMeasure, formulaMeasure])).default([]),
  by: z.array(z.union([field, grouping])).default([]),
  filters: z.array(filter).default([]).describe('A fact must pass them all.'),
  order: z.array(z.strictObject({ by: name, descending: z.boolean().optional() })).default([]),
  limit: z.int().nonnegative().optional(),
  offset: z.int().nonnegative().default(0),
  totals: z.boolean().optional().describe('Also give the total.'),
  subtotals: z.boolean().optional().describe('Also give the totals of each group of leading fields.'),
  includeEmpty: z.boolean().optional().describe('Keep the rows that have no value.'),
  fillGaps: z.boolean().optional().describe('Give each group a row for every period.'),
  timeZone: name.optional().describe('Where "today" is, such as Europe/Paris. By default UTC.'),
  today: day.optional(),
});

export type SelectQuery = z.input<typeof selectModel>;
/** With its defaults filled in. */
export type WholeQuery = z.output<typeof selectModel>;

/** The model as a JSON Schema, for editors and for tools that write queries. */
export function selectJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(selectModel, { io: 'input' });
}
