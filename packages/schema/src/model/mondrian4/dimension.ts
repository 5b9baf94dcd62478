import { z } from 'zod';
import { annotations, dataTypeModel, formatterModel, labels, listOf, literal, visible } from '../common.ts';
import { dimensionModel as dimension3 } from '../dimension.ts';
import { levelModel as level3 } from '../level.ts';
import { columnList } from './physical.ts';

export const propertyModel = z.strictObject({
  attribute: z.string().describe('The attribute whose name, or else key, is its value.'),
  name: z.string().optional().describe("By default the attribute's."),
  ...labels,
  formatter: z.string().optional(),
  annotations,
  propertyFormatter: formatterModel.optional(),
});
export type Property = z.output<typeof propertyModel>;

export const attributeModel = z.strictObject({
  name: z.string(),
  ...labels,
  visible,
  table: z.string().optional().describe("The alias of the table of its columns. By default the dimension's."),
  keyColumn: z.string().optional(),
  nameColumn: z.string().optional(),
  captionColumn: z.string().optional(),
  orderByColumn: z.string().optional().describe('By default the name, and else the key.'),
  levelType: level3.shape.levelType,
  datatype: dataTypeModel.optional().describe('It changes nothing: the columns have the types.'),
  approxRowCount: literal.optional(),
  hasHierarchy: z.boolean().default(true).describe('Whether it has a hierarchy of its own, with one level.'),
  hierarchyHasAll: z.boolean().default(true),
  hierarchyAllMemberName: z.string().optional(),
  hierarchyAllMemberCaption: z.string().optional(),
  hierarchyAllLevelName: z.string().optional(),
  hierarchyCaption: z.string().optional(),
  hierarchyDefaultMember: z.string().optional(),
  annotations,
  keyColumns: columnList,
  nameColumns: columnList,
  captionColumns: columnList,
  orderByColumns: columnList,
  properties: listOf(propertyModel),
  memberFormatter: formatterModel.optional(),
});
export type Attribute = z.output<typeof attributeModel>;

export const closureModel = z.strictObject({
  table: z.string(),
  parentColumn: z.string(),
  childColumn: z.string(),
  distanceColumn: z.string().optional(),
});
export type Closure = z.output<typeof closureModel>;

export const levelModel = z.strictObject({
  attribute: z.string(),
  name: z.string().optional().describe("By default the attribute's."),
  ...labels,
  visible,
  parentAttribute: z.string().optional().describe("The attribute whose key is the parent's, in a parent-child level."),
  nullParentValue: level3.shape.nullParentValue,
  unaryOperatorColumn: level3.shape.unaryOperatorColumn,
  hideMemberIf: level3.shape.hideMemberIf,
  formatter: z.string().optional(),
  annotations,
  memberFormatter: formatterModel.optional(),
  closure: closureModel.optional(),
});
export type Level = z.output<typeof levelModel>;

export const hierarchyModel = z.strictObject({
  name: z.string(),
  ...labels,
  visible,
  hasAll: z.boolean().default(true),
  allMemberName: z.string().optional(),
  allMemberCaption: z.string().optional(),
  allLevelName: z.string().default('(All)'),
  defaultMember: z.string().optional().describe('A unique name, or the name of a member of the first level.'),
  annotations,
  levels: listOf(levelModel),
});
export type Hierarchy = z.output<typeof hierarchyModel>;

const dimensionType = z.enum([
  'OTHER',
  'TIME',
  'UNKNOWN',
  'MEASURE',
  'QUANTITATIVE',
  'ACCOUNTS',
  'CUSTOMERS',
  'PRODUCTS',
  'SCENARIO',
  'UTILITY',
  'CURRENCY',
  'RATES',
  'CHANNEL',
  'PROMOTION',
  'ORGANIZATION',
  'BILL_OF_MATERIALS',
  'GEOGRAPHY',
]);

export const dimensionModel = z.strictObject({
  name: z.string().optional().describe("By default the source's."),
  source: z.string().optional().describe('In a cube: the shared dimension that it brings in.'),
  ...labels,
  visible,
  table: z.string().optional().describe("The alias of the table of its attributes' columns."),
  key: z.string().optional().describe('The attribute that facts refer to. Needed where there are several.'),
  type: dimensionType.default('OTHER'),
  hanger: z.boolean().default(false).describe('A hanger has no table, and holds calculated members only.'),
  manyToMany: dimension3.shape.manyToMany,
  weightColumn: dimension3.shape.weightColumn.describe(
    "With manyToMany: the column of the key's table that has a row's share.",
  ),
  annotations,
  attributes: listOf(attributeModel),
  hierarchies: listOf(hierarchyModel),
});
/** A shared dimension, a cube's own, or a cube's use of a shared one. */
export type Dimension = z.output<typeof dimensionModel>;
