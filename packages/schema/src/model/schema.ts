import { z } from 'zod';
import { namedSetModel } from './calculation.ts';
import { annotations, dataTypeModel, listOf, literal, scriptModel } from './common.ts';
import { cubeModel, virtualCubeModel } from './cube.ts';
import { dimensionModel } from './dimension.ts';
import { roleModel } from './role.ts';

export const parameterModel = z.strictObject({
  name: z.string(),
  description: z.string().optional(),
  type: z.enum([...dataTypeModel.options, 'Member']).default('String'),
  modifiable: z.boolean().default(true),
  defaultValue: literal.optional().describe('An MDX expression.'),
});
export type Parameter = z.output<typeof parameterModel>;

export const userDefinedFunctionModel = z.strictObject({
  name: z.string(),
  className: z.string().optional().describe('The name of the plug-in that implements it.'),
  script: scriptModel.optional(),
});
export type UserDefinedFunction = z.output<typeof userDefinedFunctionModel>;

/** The Zod model of a whole schema. */
export const schemaModel = z.strictObject({
  name: z.string(),
  description: z.string().optional(),
  measuresCaption: z.string().optional(),
  defaultRole: z.string().optional().describe('The role of a query that names none.'),
  annotations,
  parameters: listOf(parameterModel),
  dimensions: listOf(dimensionModel).describe('The dimensions that cubes share.'),
  cubes: listOf(cubeModel),
  virtualCubes: listOf(virtualCubeModel),
  namedSets: listOf(namedSetModel),
  roles: listOf(roleModel),
  userDefinedFunctions: listOf(userDefinedFunctionModel),
});
/** A schema with every default filled in and every shorthand written out. */
export type Schema = z.output<typeof schemaModel>;
/** A schema as it is written: whatever has a default may be left out. A `Schema` is one too. */
export type SchemaInput = z.input<typeof schemaModel>;
