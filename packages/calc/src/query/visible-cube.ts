import type * as sdk from '@cubewright/udf-sdk';
import type { StatementOptions } from '../compile/statement-options.ts';

/** The cube without the dimensions, hierarchies and levels that the role may not see. */
export function visibleCube({ cube, source, labels }: Pick<StatementOptions, 'cube' | 'source' | 'labels'>): sdk.Cube {
  if (labels?.views !== undefined) return labels.views.ofCube(cube, (element) => source.members.canSee(element));
  const { kind, name, uniqueName, caption, description, visible, annotations } = cube;
  const hierarchies = cube.hierarchies.filter((hierarchy) => source.members.canSee(hierarchy));
  const dimensions = cube.dimensions
    .filter((dimension) => source.members.canSee(dimension))
    .map((dimension): sdk.Dimension => {
      const own = hierarchies.filter((hierarchy) => hierarchy.dimension === dimension);
      if (own.length === dimension.hierarchies.length) return dimension;
      return Object.create(dimension, { hierarchies: { value: own, enumerable: true } });
    });
  const levels = cube.levels.filter((level) => source.members.canSee(level));
  return { kind, name, uniqueName, caption, description, visible, annotations, dimensions, hierarchies, levels };
}
