import type * as neutral from '../model/index.ts';
import { defineNamedSet, defineParameter } from './calculations.ts';
import type { Context } from './context.ts';
import { translateRole } from './roles.ts';

/** The parts of a model that both versions of the schema language write alike. */
export function sharedPartsOf(
  context: Context,
): Omit<neutral.Model, 'cubes' | 'qualifiesHierarchies' | 'grantsCloseDimensions'> {
  const { schema } = context;
  return {
    name: schema.name,
    description: schema.description,
    measuresCaption: schema.measuresCaption,
    disabledCubes: [...schema.cubes, ...schema.virtualCubes].filter(({ enabled }) => !enabled).map(({ name }) => name),
    namedSets: schema.namedSets.map((set) => defineNamedSet(set, context)),
    parameters: schema.parameters.map((parameter) => defineParameter(parameter, context)),
    roles: schema.roles.map((role) => translateRole(role, context.place)),
    defaultRole: schema.defaultRole,
  };
}
