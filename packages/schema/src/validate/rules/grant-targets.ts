import type { HierarchyGrant } from '../../model/role.ts';
import { quote } from '../../problems/quote.ts';
import type { Context, Report } from '../context.ts';
import {
  bracketed,
  cubeGrantsOf,
  dimensionNamesOf,
  hierarchiesNamed,
  hierarchiesOf,
  type NamedHierarchy,
  namesOf,
  sameName,
  segmentsOf,
} from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The cubes, dimensions, hierarchies and levels that a role grants exist. Members need the database. */
export function grantTargets({ schema, cubes, virtualCubes, report }: Context): void {
  const allCubes = [...cubes, ...virtualCubes];
  for (const cubeGrant of schema.roles.flatMap(cubeGrantsOf)) {
    const cube = allCubes.findLast(({ name }) => sameName(name, cubeGrant.cube));
    if (!cube) {
      report.error(
        [cubeGrant, 'cube'],
        unknownName({ owner: 'The schema', kind: 'cube', name: cubeGrant.cube, known: namesOf(allCubes) }),
      );
      continue;
    }
    const owner = `Cube ${quote(cube.name)}`;
    const hierarchies = hierarchiesOf(cube, schema);

    for (const grant of cubeGrant.dimensionGrants) {
      const { dimension: name } = grant;
      const dimensions = dimensionNamesOf(cube);
      const isDimension = dimensions.some((dimension) => sameName(dimension, segmentsOf(name).join('.')));
      if (isDimension || hierarchiesNamed(name, hierarchies).length > 0) continue;
      report.error(
        [grant, 'dimension'],
        unknownName({ owner, kind: 'dimension', name, known: dimensions.map(bracketed) }),
      );
    }

    for (const grant of cubeGrant.hierarchyGrants) {
      const matches = hierarchiesNamed(grant.hierarchy, hierarchies);
      const known = hierarchies.map(({ names }) => bracketed(names[0]));
      if (matches.length > 0) checkLevels(grant, matches, report);
      else report.error([grant, 'hierarchy'], unknownName({ owner, kind: 'hierarchy', name: grant.hierarchy, known }));
    }
  }
}

function checkLevels(grant: HierarchyGrant, matches: readonly NamedHierarchy[], report: Report): void {
  const known = matches.flatMap(({ hierarchy }) =>
    hierarchy ? [hierarchy.allLevelName, ...namesOf(hierarchy.levels)] : [],
  );
  for (const field of ['topLevel', 'bottomLevel'] as const) {
    const name = segmentsOf(grant[field] ?? '').at(-1);
    if (name === undefined || known.length === 0 || known.some((level) => sameName(level, name))) continue;
    report.error(
      [grant, field],
      unknownName({ owner: `Hierarchy ${quote(grant.hierarchy)}`, kind: 'level', name, known }),
    );
  }
}
