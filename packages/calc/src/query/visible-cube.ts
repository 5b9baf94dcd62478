import type * as sdk from '@cubewright/udf-sdk';
import type { StatementOptions } from '../compile/statement-options.ts';
import type { Cube } from '../model/cube.ts';
import type { MemberSource } from '../source/data-source.ts';

/** The cube without the dimensions, hierarchies and levels that the role may not see. */
export function visibleCube({ cube, source, labels }: Pick<StatementOptions, 'cube' | 'source' | 'labels'>): sdk.Cube {
  if (labels?.views !== undefined) return labels.views.ofCube(cube, (element) => source.members.canSee(element));
  const { kind, name, uniqueName, caption, description, visible, annotations } = cube;
  const { dimensions, hierarchies, levels } =
    source.accessTo === undefined ? wholeOf(cube) : visibleOf(cube, source.members);
  return { kind, name, uniqueName, caption, description, visible, annotations, dimensions, hierarchies, levels };
}

type Parts = Pick<sdk.Cube, 'dimensions' | 'hierarchies' | 'levels'>;

/** The lists are copies, as the caller may sort them. */
function wholeOf({ dimensions, hierarchies, levels }: Cube): Parts {
  return { dimensions: dimensions.slice(), hierarchies: hierarchies.slice(), levels: levels.slice() };
}

function visibleOf(cube: Cube, members: MemberSource): Parts {
  const hierarchies = cube.hierarchies.filter((hierarchy) => members.canSee(hierarchy));
  const dimensions = cube.dimensions
    .filter((dimension) => members.canSee(dimension))
    .map((dimension): sdk.Dimension => {
      const own = hierarchies.filter((hierarchy) => hierarchy.dimension === dimension);
      if (own.length === dimension.hierarchies.length) return dimension;
      return Object.create(dimension, { hierarchies: { value: own, enumerable: true } });
    });
  return { dimensions, hierarchies, levels: cube.levels.filter((level) => members.canSee(level)) };
}
