import { z } from 'zod';
import { annotations, labels, listOf, literal } from '../common.ts';
import { measureModel as measure3 } from '../cube.ts';
import { columnList, columnOrName, foreignKey } from './physical.ts';

export const measureModel = measure3.omit({ expression: true, cellReaderClass: true }).extend({
  kind: z.literal('measure').optional().default('measure'),
  table: z.string().optional().describe("The group's table, if given."),
  arguments: columnList,
});
export type Measure = z.output<typeof measureModel>;

export const measureRefModel = z.strictObject({
  kind: z.literal('reference'),
  name: z.string().describe('A measure of the cube, or Fact Count.'),
  aggColumn: z.string(),
});
/** In an aggregate group: the column that holds a measure. */
export type MeasureRef = z.output<typeof measureRefModel>;

const dimension = z.string();

export const foreignKeyLinkModel = z.strictObject({
  kind: z.literal('foreignKey').optional().default('foreignKey'),
  dimension,
  attribute: z.string().optional().describe("The attribute whose key is referred to. By default the dimension's key."),
  ...foreignKey,
});
export type ForeignKeyLink = z.output<typeof foreignKeyLinkModel>;

export const factLinkModel = z.strictObject({ kind: z.literal('fact'), dimension });

export const noLinkModel = z.strictObject({ kind: z.literal('none'), dimension });

export const copyLinkModel = z.strictObject({
  kind: z.literal('copy'),
  dimension,
  attribute: z.string().optional().describe('It changes nothing: the columns say which attributes the table serves.'),
  columns: listOf(columnOrName),
});
export type CopyLink = z.output<typeof copyLinkModel>;

export const referenceLinkModel = z.strictObject({
  kind: z.literal('reference'),
  dimension,
  viaDimension: z.string(),
  viaAttribute: z.string(),
  attribute: z.string().optional().describe("The attribute whose key is referred to. By default the dimension's key."),
});
export type ReferenceLink = z.output<typeof referenceLinkModel>;

export const bridgeLinkModel = z.strictObject({
  kind: z.literal('bridge'),
  dimension,
  bridgeTable: z.string(),
  factForeignKeyColumn: z.string(),
  bridgeFactKeyColumn: z.string(),
  bridgeDimensionKeyColumn: z.string(),
  aggregation: z.enum(['fullCount', 'weighted']).default('fullCount'),
  weightColumn: z
    .string()
    .optional()
    .describe("For weighted: the bridge's column that has each row's share of a fact."),
});
/** A many-to-many link, through a table of pairs. */
export type BridgeLink = z.output<typeof bridgeLinkModel>;

const dimensionLinkModel = z.discriminatedUnion('kind', [
  foreignKeyLinkModel,
  factLinkModel,
  noLinkModel,
  copyLinkModel,
  referenceLinkModel,
  bridgeLinkModel,
]);
export type DimensionLink = z.output<typeof dimensionLinkModel>;

export const measureGroupModel = z.strictObject({
  name: z.string().optional().describe("By default the table's alias."),
  ...labels,
  table: z.string(),
  type: z.enum(['fact', 'aggregate']).default('fact'),
  ignoreUnrelatedDimensions: z.boolean().default(false),
  approxRowCount: literal.optional(),
  annotations,
  measures: listOf(z.discriminatedUnion('kind', [measureModel, measureRefModel])),
  dimensionLinks: listOf(dimensionLinkModel),
});
export type MeasureGroup = z.output<typeof measureGroupModel>;
