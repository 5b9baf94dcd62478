import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type * as neutral from '../../model/index.ts';
import { defineCalculatedMember, defineMeasure, defineNamedSet } from '../calculations.ts';
import type { Context } from '../context.ts';
import { labelsOf } from '../labels.ts';
import { sharedPartsOf } from '../shared-parts.ts';
import { aggregateTablesOf } from './aggregate-groups.ts';
import type { Catalog } from './catalog.ts';
import { CubeDimension } from './dimension.ts';
import { DimensionLinks } from './dimension-links.ts';
import { Physical } from './physical.ts';
import { TimeDimensions, timeCalcMeasure } from './time.ts';

export function translateMondrian4(schema: m4.Schema4, catalog: Catalog, context: Context): neutral.Model {
  const physical = new Physical(schema, catalog, context);
  const cubes = schema.cubes
    .filter(({ enabled }) => enabled)
    .map((cube) => translateCube(cube, schema, { physical, catalog, context }));
  const dimensionCubes = m4.dimensionsWithCubes(schema).map((dimension) => dimensionCube(dimension, physical, context));
  physical.refuseMissing();
  return {
    ...sharedPartsOf(context),
    cubes: [...cubes, ...dimensionCubes],
    qualifiesHierarchies: true,
    grantsCloseDimensions: false,
  };
}

interface Surroundings {
  readonly physical: Physical;
  readonly catalog: Catalog;
  readonly context: Context;
}

function translateCube(cube: m4.Cube, schema: m4.Schema4, { physical, catalog, context }: Surroundings): neutral.Cube {
  const dimensions = m4.dimensionsOf(cube, schema).map((use) => new CubeDimension(use, physical, context));
  const factGroups = m4.factGroupsOf(cube);
  const time = new TimeDimensions(cube, physical, context);
  const allDimensions = [...dimensions.map(({ dimension }) => dimension), ...time.dimensions];

  const measures = factGroups.flatMap((declared) => {
    const group: neutral.MeasureGroup = {
      name: factGroups.length === 1 ? cube.name : `${cube.name}.${m4.groupNameOf(declared)}`,
      table: physical.table(declared.table),
      links: [...new DimensionLinks(declared, dimensions, physical, context).all(), ...time.linksOf(declared)],
      isCached: cube.cache,
      aggregates: aggregateTablesOf(declared, { cube, dimensions, physical, catalog, context }),
    };
    return m4.measuresOf(declared).map((measure): neutral.Measure => {
      const [column] = m4.columnsOf(measure, 'column', measure.arguments, declared.table);
      return {
        ...defineMeasure(measure, context),
        ignoresUnrelatedDimensions: declared.ignoreUnrelatedDimensions,
        group,
        argument: column === undefined || column.name === '*' ? undefined : physical.column(column),
      };
    });
  });
  const timeCalcs = cube.timeCalcs.map((calc) => {
    const along = allDimensions.find(({ name }) => name === m4.timeDimensionOf(calc, cube, schema))!;
    return timeCalcMeasure(calc, along, context);
  });
  return {
    ...labelsOf(cube),
    dimensions: allDimensions,
    measures,
    defaultMeasure: cube.defaultMeasure === undefined ? measures[0]?.name : m4.plainMeasureName(cube.defaultMeasure),
    calculatedMembers: [
      ...time.members,
      ...cube.calculatedMembers.map((member) => defineCalculatedMember(member, context)),
      ...timeCalcs,
    ],
    namedSets: cube.namedSets.map((set) => defineNamedSet(set, context)),
    place: context.place(cube),
  };
}

/** `[$Shop]` has the members of the shared dimension Shop, and no facts. */
function dimensionCube(source: m4.Dimension, physical: Physical, context: Context): neutral.Cube {
  const name = source.name!;
  const home = context.identifier('[Measures]', 'a measure', [source]);
  const formula = context.expression('NULL', 'a measure', [source]);
  return {
    name: `$${name}`,
    visible: false,
    isImplied: true,
    dimensions: [new CubeDimension({ name, use: source, source }, physical, context).dimension],
    measures: [],
    defaultMeasure: undefined,
    calculatedMembers: [{ name: 'Empty', visible: false, home, formula }],
    namedSets: [],
    place: context.place(source),
  };
}
