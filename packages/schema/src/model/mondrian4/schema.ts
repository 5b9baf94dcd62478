import { z } from 'zod';
import { labels, listOf, literal } from '../common.ts';
import { cubeModel as cube3 } from '../cube.ts';
import { schemaModel as schema3 } from '../schema.ts';
import { timeCalculationsModel } from '../time.ts';
import { dimensionModel } from './dimension.ts';
import { measureGroupModel } from './measure-group.ts';
import { physicalSchemaModel } from './physical.ts';
import { calendarModel, timeCalcModel } from './time.ts';

const { name, visible, enabled, defaultMeasure, cache, annotations, calculatedMembers, namedSets } = cube3.shape;

export const cubeModel = z.strictObject({
  name,
  ...labels,
  visible,
  enabled,
  defaultMeasure,
  cache,
  annotations,
  dimensions: listOf(dimensionModel),
  calendars: listOf(calendarModel),
  timeCalculations: listOf(timeCalculationsModel),
  measureGroups: listOf(measureGroupModel),
  timeCalcs: listOf(timeCalcModel),
  calculatedMembers,
  namedSets,
});
export type Cube = z.output<typeof cubeModel>;

const common = schema3.shape;

/** The Zod model of a whole Mondrian 4 schema. */
export const schema4Model = z.strictObject({
  name,
  metamodelVersion: literal.optional(),
  ...labels,
  measuresCaption: common.measuresCaption,
  defaultRole: common.defaultRole,
  quoteSql: z.boolean().default(true).describe('If false, the names of tables and columns match in any case.'),
  missingLink: z
    .enum(['warning', 'error', 'ignore'])
    .default('warning')
    .describe('What it is for a measure group to say nothing of a dimension.'),
  annotations,
  parameters: common.parameters,
  physicalSchema: physicalSchemaModel.default(() => ({ tables: [], links: [] })),
  dimensions: listOf(dimensionModel).describe('The dimensions that cubes share.'),
  cubes: listOf(cubeModel),
  namedSets,
  roles: common.roles,
  userDefinedFunctions: common.userDefinedFunctions,
});
/** A Mondrian 4 schema, with every default filled in and every shorthand written out. */
export type Schema4 = z.output<typeof schema4Model>;
/** A Mondrian 4 schema as it is written: whatever has a default may be left out. */
export type Schema4Input = z.input<typeof schema4Model>;
