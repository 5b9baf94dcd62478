import * as m4 from '../../model/mondrian4/index.ts';
import { createContext, type Report } from '../context.ts';
import { checkHomes } from '../rules/calculated-member-home.ts';
import { customAccess } from '../rules/custom-access.ts';
import { defaultRole } from '../rules/default-role.ts';
import { denialFirst } from '../rules/denial-first.ts';
import { functionSource } from '../rules/function-source.ts';
import { checkGrantTargets } from '../rules/grant-targets.ts';
import { knownAggregator } from '../rules/known-aggregator.ts';
import { measureOptions } from '../rules/measure-options.ts';
import { memberPropertyValue } from '../rules/member-property-value.ts';
import { roleUnion } from '../rules/role-union.ts';
import { rowFilters } from '../rules/row-filters.ts';
import { uniqueCalculatedMembers } from '../rules/unique-calculated-members.ts';
import { createContext4 } from './context.ts';
import { cubeNames, measureGroups } from './cubes.ts';
import { dimensionLinks } from './dimension-links.ts';
import { attributes, hierarchies, joinPaths } from './dimensions.ts';
import { namedCube, namedDimensionCube } from './names.ts';
import { links, tables } from './tables.ts';
import { time } from './time.ts';

const OWN_RULES = [tables, links, attributes, joinPaths, hierarchies, cubeNames, measureGroups, dimensionLinks, time];

/** Those of version 3 that look at nothing but roles, functions, measures and calculated members. */
const SHARED_RULES = [
  knownAggregator,
  measureOptions,
  memberPropertyValue,
  uniqueCalculatedMembers,
  customAccess,
  denialFirst,
  roleUnion,
  rowFilters,
  defaultRole,
  functionSource,
];

export function validateMondrian4(schema: m4.Schema4, aggregators: readonly string[], report: Report): void {
  const context = createContext4(schema, report);
  for (const rule of OWN_RULES) rule(context);

  const outline = m4.outlineOf(schema);
  const withMeasures = outline.cubes.map((cube, index) => ({
    ...cube,
    measures: schema.cubes[index]!.measureGroups.flatMap(m4.measuresOf),
  }));
  const shared = createContext({ ...outline, cubes: withMeasures }, aggregators, report);
  for (const rule of SHARED_RULES) rule(shared);

  for (const cube of context.cubes) checkHomes(cube.calculatedMembers, namedCube(cube, schema), report);
  const cubes = context.cubes.map((cube) => namedCube(cube, schema));
  checkGrantTargets(schema.roles, [...cubes, ...m4.dimensionsWithCubes(schema).map(namedDimensionCube)], report);
}
