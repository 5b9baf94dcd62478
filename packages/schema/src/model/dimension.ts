import { z } from 'zod';
import { annotations, labels, listOf, visible } from './common.ts';
import { levelModel } from './level.ts';
import { relationOrJoinModel } from './relation.ts';

export const memberReaderParameterModel = z.strictObject({
  name: z.string().optional(),
  value: z.string().optional(),
});
export type MemberReaderParameter = z.output<typeof memberReaderParameterModel>;

export const keyColumnModel = z.strictObject({ name: z.string() });
/** One column of a key that has several. */
export type KeyColumn = z.output<typeof keyColumnModel>;

const keyColumns = z
  .array(z.union([z.string().transform((name): KeyColumn => ({ name })), keyColumnModel]))
  .min(1)
  .optional();

export const hierarchyModel = z.strictObject({
  name: z.string().optional().describe('Without a name, it is called after its dimension.'),
  ...labels,
  visible,
  hasAll: z.boolean().default(true).describe('Whether an All member stands above the first level.'),
  allMemberName: z.string().optional(),
  allMemberCaption: z.string().optional(),
  allLevelName: z.string().default('(All)'),
  primaryKey: z.string().optional().describe("The column that facts refer to. By default the last level's."),
  primaryKeyTable: z.string().optional().describe('The alias of the table that holds primaryKey. Needed over a join.'),
  primaryKeyColumns: keyColumns.describe('In place of primaryKey, a key of several columns.'),
  defaultMember: z.string().optional(),
  memberReaderClass: z.string().optional(),
  uniqueKeyLevelName: z.string().optional(),
  annotations,
  relation: relationOrJoinModel.optional().describe('Where the members are. By default in the fact table.'),
  levels: listOf(levelModel),
  memberReaderParameters: listOf(memberReaderParameterModel),
});
export type Hierarchy = z.output<typeof hierarchyModel>;

const inCube = {
  name: z.string(),
  ...labels,
  visible,
  foreignKey: z.string().optional().describe('The column of the fact table that refers to it.'),
  highCardinality: z.boolean().default(false),
  annotations,
};

const linked = {
  foreignKeyColumns: keyColumns.describe('In place of foreignKey, a key of several columns.'),
  manyToMany: z.boolean().optional().describe('Whether a fact may meet several rows. It counts once in each member.'),
  weightColumn: z.string().optional().describe("With manyToMany: the column that has each row's share of a fact."),
  weightTable: z
    .string()
    .optional()
    .describe('The alias of the table that holds weightColumn. By default the primary.'),
};

export const dimensionModel = z.strictObject({
  kind: z.literal('dimension').optional().default('dimension'),
  ...inCube,
  ...linked,
  type: z.enum(['StandardDimension', 'TimeDimension']).optional().describe('By default it follows the levels.'),
  usagePrefix: z.string().optional(),
  hierarchies: listOf(hierarchyModel),
});
/** A shared dimension, or one that is private to a cube. */
export type Dimension = z.output<typeof dimensionModel>;

export const dimensionUsageModel = z.strictObject({
  kind: z.literal('usage'),
  ...inCube,
  ...linked,
  source: z.string().describe('The name of a shared dimension.'),
  level: z.string().optional().describe('The level whose column foreignKey refers to.'),
  usagePrefix: z.string().optional(),
});
/** A cube's use of a shared dimension. */
export type DimensionUsage = z.output<typeof dimensionUsageModel>;

export const virtualCubeDimensionModel = z.strictObject({
  kind: z.literal('virtual'),
  ...inCube,
  cubeName: z.string().optional().describe('The cube that has the dimension. Without it, a shared one is meant.'),
});
/** A dimension taken from the cube `cubeName`, or else from the shared dimensions. */
export type VirtualCubeDimension = z.output<typeof virtualCubeDimensionModel>;

export const cubeDimensionModel = z.discriminatedUnion('kind', [
  dimensionModel,
  dimensionUsageModel,
  virtualCubeDimensionModel,
]);
export type CubeDimension = Dimension | DimensionUsage | VirtualCubeDimension;
