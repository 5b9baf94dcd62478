import { z } from 'zod';
import { annotations, dataTypeModel, formatterModel, labels, listOf, literal, sqlVariants, visible } from './common.ts';
import { tableModel, tableName } from './relation.ts';

export const propertyModel = z.strictObject({
  name: z.string(),
  ...labels,
  column: z.string().optional(),
  type: dataTypeModel.default('String'),
  dependsOnLevelValue: z.boolean().optional().describe("Whether the member's key decides the value."),
  formatter: z.string().optional().describe('Short for a propertyFormatter with this className.'),
  propertyFormatter: formatterModel.optional(),
});
/** A property of a level's members. */
export type Property = z.output<typeof propertyModel>;

export const closureModel = z.strictObject({
  parentColumn: z.string(),
  childColumn: z.string(),
  table: z.union([tableName, tableModel]),
});
/** A table of every ancestor and descendant pair of a parent-child level. */
export type Closure = z.output<typeof closureModel>;

const levelTypeModel = z.enum([
  'Regular',
  'TimeYears',
  'TimeHalfYears',
  'TimeQuarters',
  'TimeMonths',
  'TimeWeeks',
  'TimeDays',
  'TimeHours',
  'TimeMinutes',
  'TimeSeconds',
  'TimeUndefined',
]);
export type LevelType = z.output<typeof levelTypeModel>;

export const levelModel = z.strictObject({
  name: z.string(),
  ...labels,
  visible,
  table: z.string().optional().describe('The alias of the table that holds its columns. Needed over a join.'),
  column: z.string().optional().describe("The column of the members' keys."),
  nameColumn: z.string().optional(),
  captionColumn: z.string().optional(),
  ordinalColumn: z.string().optional().describe('The column that orders siblings. By default the key.'),
  parentColumn: z.string().optional().describe("The column of the parent's key, in a parent-child level."),
  nullParentValue: literal.optional().describe('The parent key, beside NULL, that marks a root.'),
  unaryOperatorColumn: z
    .string()
    .optional()
    .describe("The column that says how a member's sums go into its parent's: + adds, - subtracts and ~ leaves out."),
  type: dataTypeModel.default('String').describe('The type of the key.'),
  internalType: z.enum(['int', 'long', 'Object', 'String']).optional(),
  uniqueMembers: z.boolean().default(false).describe('Whether a key occurs under one parent only.'),
  levelType: levelTypeModel.default('Regular'),
  hideMemberIf: z.enum(['Never', 'IfBlankName', 'IfParentsName']).default('Never'),
  approxRowCount: literal.optional(),
  formatter: z.string().optional().describe('Short for a memberFormatter with this className.'),
  annotations,
  keyExpression: sqlVariants.optional(),
  nameExpression: sqlVariants.optional(),
  captionExpression: sqlVariants.optional(),
  ordinalExpression: sqlVariants.optional(),
  parentExpression: sqlVariants.optional(),
  memberFormatter: formatterModel.optional(),
  closure: closureModel.optional(),
  properties: listOf(propertyModel),
});
export type Level = z.output<typeof levelModel>;
