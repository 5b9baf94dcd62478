import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { sharedPartsOf } from '../shared-parts.ts';
import { translateBaseCube } from './base-cube.ts';
import type { MemberTables } from './member-tables.ts';
import { translateVirtualCube } from './virtual-cube.ts';

/** Each cube is one measure group, and each virtual cube draws on those. */
export function translateMondrian3(context: Context, memberTables: MemberTables): neutral.Model {
  const { schema } = context;
  const shared = sharedPartsOf(context);
  const bases = schema.cubes
    .filter(({ enabled }) => enabled)
    .map((cube) => translateBaseCube(cube, context, memberTables));
  const virtuals = schema.virtualCubes
    .filter(({ enabled }) => enabled)
    .map((cube) => translateVirtualCube(cube, bases, context, memberTables));
  const cubes = [...bases.map(({ cube }) => cube), ...virtuals];
  return { ...shared, cubes, qualifiesHierarchies: false, grantsCloseDimensions: true };
}
