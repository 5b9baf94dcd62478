import type * as neutral from '../../model/index.ts';
import { defineNamedSet, defineParameter } from '../calculations.ts';
import type { Context } from '../context.ts';
import { translateRole } from '../roles.ts';
import { translateBaseCube } from './base-cube.ts';
import type { MemberTables } from './member-tables.ts';
import { translateVirtualCube } from './virtual-cube.ts';

/** Each cube is one measure group, and each virtual cube draws on those. */
export function translateMondrian3(context: Context, memberTables: MemberTables): neutral.Model {
  const { schema } = context;
  const namedSets = schema.namedSets.map((set) => defineNamedSet(set, context));
  const parameters = schema.parameters.map((parameter) => defineParameter(parameter, context));
  const bases = schema.cubes
    .filter(({ enabled }) => enabled)
    .map((cube) => translateBaseCube(cube, context, memberTables));
  const virtuals = schema.virtualCubes
    .filter(({ enabled }) => enabled)
    .map((cube) => translateVirtualCube(cube, bases, context, memberTables));
  return {
    name: schema.name,
    description: schema.description,
    measuresCaption: schema.measuresCaption,
    cubes: [...bases.map(({ cube }) => cube), ...virtuals],
    disabledCubes: [...schema.cubes, ...schema.virtualCubes].filter(({ enabled }) => !enabled).map(({ name }) => name),
    namedSets,
    parameters,
    roles: schema.roles.map((role) => translateRole(role, context.place)),
    defaultRole: schema.defaultRole,
  };
}
