import type * as sdk from '@cubewright/udf-sdk';
import type { Statement } from './statement.ts';

/** The cube without the dimensions and hierarchies that the role may not see. */
export function visibleCube({ cube, source }: Pick<Statement, 'cube' | 'source'>): sdk.Cube {
  const { kind, name, uniqueName, caption, description, visible, annotations } = cube;
  const dimensions = cube.dimensions.filter((dimension) => source.members.canSee(dimension));
  const hierarchies = cube.hierarchies.filter((hierarchy) => source.members.canSee(hierarchy));
  return { kind, name, uniqueName, caption, description, visible, annotations, dimensions, hierarchies };
}
