import { propertiesAsParameters } from '../settings/properties.ts';
import type { Settings } from '../settings/settings.ts';
import { BaseCube } from './base-cube.ts';
import { defineNamedSet, defineParameter } from './calculations.ts';
import { buildCubeModel, type CubeModel, type SharedDefinition } from './cube-model.ts';
import type { ModelContext } from './model-context.ts';
import { virtualCubeParts } from './virtual-cube.ts';

/** The enabled cubes of a valid schema, the plain ones first. Building them asks nothing of the database. */
export function buildCubeModels(context: ModelContext, settings: Settings): CubeModel[] {
  const { schema } = context;
  const shared: SharedDefinition = {
    schemaName: schema.name,
    ssasNaming: settings.ssasNaming,
    nullMemberName: settings.nullMemberName,
    measuresCaption: schema.measuresCaption,
    namedSets: schema.namedSets.map((set) => ({ ...defineNamedSet(set, context), isShared: true })),
    parameters: [
      ...schema.parameters.map((parameter) => defineParameter(parameter, context)),
      ...propertiesAsParameters(settings),
    ],
  };
  const bases = schema.cubes.filter(({ enabled }) => enabled).map((cube) => new BaseCube(cube, context));
  const virtuals = schema.virtualCubes
    .filter(({ enabled }) => enabled)
    .map((cube) => virtualCubeParts(cube, bases, context));
  return [...bases, ...virtuals].map((parts) => buildCubeModel(parts, shared, context));
}
