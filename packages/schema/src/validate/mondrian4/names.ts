import * as m4 from '../../model/mondrian4/index.ts';
import { otherHierarchiesOf } from '../../model/time.ts';
import { type NamedCube, type NamedHierarchy, namesOf } from '../lookup.ts';

interface NamedDimension {
  readonly name: string;
  readonly hierarchies: readonly ({ readonly name: string } & Pick<NamedHierarchy, 'hierarchy'>)[];
}

export function namedCube(cube: m4.Cube, schema: m4.Schema4): NamedCube {
  const plain = (name: string, others: readonly string[] = []): NamedDimension => ({
    name,
    hierarchies: [name, ...others].map((each) => ({ name: each })),
  });
  return withNames(cube.name, [
    ...m4.dimensionsOf(cube, schema).map(({ name, source }) => (source ? namedDimension(name, source) : plain(name))),
    ...cube.calendars.map((calendar) => plain(calendar.name, otherHierarchiesOf(calendar))),
    ...cube.timeCalculations.map(({ name }) => plain(name)),
  ]);
}

export function namedDimensionCube(dimension: m4.Dimension): NamedCube {
  return withNames(`$${dimension.name}`, [namedDimension(dimension.name!, dimension)]);
}

function namedDimension(name: string, source: m4.Dimension): NamedDimension {
  const hierarchies = m4.hierarchiesOf(source).map(({ hierarchy }) => {
    const levels = hierarchy.levels.map((level) => ({ name: level.name ?? level.attribute }));
    return { name: hierarchy.name, hierarchy: { allLevelName: hierarchy.allLevelName, levels } };
  });
  return { name, hierarchies };
}

/** A dimension's name hides that of a hierarchy, and stands for one only if it has no other. */
function withNames(name: string, dimensions: readonly NamedDimension[]): NamedCube {
  const dimensionNames = ['Measures', ...namesOf(dimensions)];
  const named = dimensions.flatMap((dimension) =>
    dimension.hierarchies.map(({ name: own, hierarchy }): NamedHierarchy => {
      const alone = dimensionNames.includes(own) ? [] : [own];
      const byDimension = dimension.hierarchies.length === 1 ? [dimension.name] : [];
      return { names: [`${dimension.name}.${own}`, ...alone, ...byDimension], hierarchy };
    }),
  );
  return { name, dimensionNames, hierarchies: [{ names: ['Measures'] }, ...named] };
}
