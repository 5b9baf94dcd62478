import { z } from 'zod';
import { listOf, literal } from './common.ts';

const ignoreCase = z.boolean().default(true).describe('Whether names in the database match in any case.');

export const aggregateExcludeModel = z.strictObject({
  name: z.string().optional(),
  pattern: z.string().optional(),
  ignoreCase,
});
/** Tables that are not to be taken as aggregate tables. */
export type AggregateExclude = z.output<typeof aggregateExcludeModel>;

export const aggregateColumnModel = z.strictObject({ column: z.string() });
export type AggregateColumn = z.output<typeof aggregateColumnModel>;

export const aggregateForeignKeyModel = z.strictObject({ factColumn: z.string(), aggColumn: z.string() });
export type AggregateForeignKey = z.output<typeof aggregateForeignKeyModel>;

export const aggregateMeasureModel = z.strictObject({
  name: z.string().describe("The measure's unique name."),
  column: z.string(),
});
export type AggregateMeasure = z.output<typeof aggregateMeasureModel>;

export const aggregateLevelPropertyModel = z.strictObject({
  name: z.string().optional(),
  column: z.string().optional(),
});
export type AggregateLevelProperty = z.output<typeof aggregateLevelPropertyModel>;

export const aggregateLevelModel = z.strictObject({
  name: z.string().describe("The level's unique name."),
  column: z.string(),
  nameColumn: z.string().optional(),
  ordinalColumn: z.string().optional(),
  captionColumn: z.string().optional(),
  collapsed: z.boolean().default(true).describe('Whether the table also holds the levels above this one.'),
  properties: listOf(aggregateLevelPropertyModel),
});
export type AggregateLevel = z.output<typeof aggregateLevelModel>;

const columns = {
  ignoreCase,
  factCount: aggregateColumnModel.optional().describe('The column that counts the fact rows behind each row.'),
  ignoreColumns: listOf(aggregateColumnModel),
  foreignKeys: listOf(aggregateForeignKeyModel),
  measures: listOf(aggregateMeasureModel),
  levels: listOf(aggregateLevelModel),
};

export const aggregateNameModel = z.strictObject({
  kind: z.literal('name').optional().default('name'),
  name: z.string(),
  approxRowCount: literal.optional(),
  ...columns,
});
/** One aggregate table, by name: `<AggName>`. */
export type AggregateName = z.output<typeof aggregateNameModel>;

export const aggregatePatternModel = z.strictObject({
  kind: z.literal('pattern'),
  pattern: z.string().describe('A regular expression for the names of the tables.'),
  ...columns,
  excludes: listOf(aggregateExcludeModel),
});
/** Every aggregate table whose name matches: `<AggPattern>`. */
export type AggregatePattern = z.output<typeof aggregatePatternModel>;

export const aggregateTableModel = z.discriminatedUnion('kind', [aggregateNameModel, aggregatePatternModel]);
export type AggregateTable = AggregateName | AggregatePattern;
