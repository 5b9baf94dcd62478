import * as m4 from '../../model/mondrian4/index.ts';
import { createContext, type Report } from '../context.ts';
import type { NamedHierarchy } from '../lookup.ts';
import { checkHomes } from '../rules/calculated-member-home.ts';
import { customAccess } from '../rules/custom-access.ts';
import { defaultRole } from '../rules/default-role.ts';
import { denialFirst } from '../rules/denial-first.ts';
import { functionSource } from '../rules/function-source.ts';
import { checkGrantTargets } from '../rules/grant-targets.ts';
import { knownAggregator } from '../rules/known-aggregator.ts';
import { memberPropertyValue } from '../rules/member-property-value.ts';
import { roleUnion } from '../rules/role-union.ts';
import { uniqueCalculatedMembers } from '../rules/unique-calculated-members.ts';
import { createContext4 } from './context.ts';
import { cubeNames, measureGroups } from './cubes.ts';
import { dimensionLinks } from './dimension-links.ts';
import { attributes, hierarchies, joinPaths } from './dimensions.ts';
import { links, tables } from './tables.ts';

const OWN_RULES = [tables, links, attributes, joinPaths, hierarchies, cubeNames, measureGroups, dimensionLinks];

/** Those of version 3 that look at nothing but roles, functions, measures and calculated members. */
const SHARED_RULES = [
  knownAggregator,
  memberPropertyValue,
  uniqueCalculatedMembers,
  customAccess,
  denialFirst,
  roleUnion,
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

  const cubes = context.cubes.map((cube) => ({ ...cube, ...namesIn(m4.dimensionsOf(cube, schema)) }));
  for (const cube of cubes) checkHomes(cube.calculatedMembers, cube, report);
  const dimensionCubes = context.cubes
    .flatMap((cube) => m4.dimensionsOf(cube, schema))
    .flatMap(({ use, source }) => (use.source === undefined ? [] : { name: use.source, use, source }))
    .map((dimension) => ({ name: `$${dimension.name}`, ...namesIn([dimension]) }));
  checkGrantTargets(schema.roles, [...cubes, ...dimensionCubes], report);
}

/** A dimension's name stands for a hierarchy only if it has just one. */
function namesIn(dimensions: readonly m4.DimensionUse[]): { dimensionNames: string[]; hierarchies: NamedHierarchy[] } {
  const named = dimensions.flatMap(({ name, source }): NamedHierarchy[] => {
    if (source === undefined) return [{ names: [name] }];
    const all = m4.hierarchiesOf(source);
    return all.map(({ hierarchy }) => {
      const isHidden = dimensions.some((each) => each.name === hierarchy.name);
      const levels = hierarchy.levels.map((level) => ({ name: level.name ?? level.attribute }));
      return {
        names: [
          `${name}.${hierarchy.name}`,
          ...(isHidden ? [] : [hierarchy.name]),
          ...(all.length === 1 ? [name] : []),
        ],
        hierarchy: { allLevelName: hierarchy.allLevelName, levels },
      };
    });
  });
  return {
    dimensionNames: ['Measures', ...dimensions.map(({ name }) => name)],
    hierarchies: [{ names: ['Measures'] }, ...named],
  };
}
