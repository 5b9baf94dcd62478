import type { HierarchyGrant, Role } from '../../model/role.ts';
import { quote } from '../../problems/quote.ts';
import type { Context, Report } from '../context.ts';
import {
  bracketed,
  cubeGrantsOf,
  hierarchiesNamed,
  type NamedCube,
  type NamedHierarchy,
  namesOf,
  sameName,
  segmentsOf,
  withNames,
} from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The cubes, dimensions, hierarchies and levels that a role grants exist. Members need the database. */
export function grantTargets({ schema, cubes, virtualCubes, report }: Context): void {
  const allCubes = [...cubes, ...virtualCubes].map((cube) => withNames(cube, schema));
  checkGrantTargets(schema.roles, allCubes, report);
}

export function checkGrantTargets(roles: readonly Role[], allCubes: readonly NamedCube[], report: Report): void {
  for (const cubeGrant of roles.flatMap(cubeGrantsOf)) {
    const cube = allCubes.findLast(({ name }) => sameName(name, cubeGrant.cube));
    if (!cube) {
      report.error(
        [cubeGrant, 'cube'],
        unknownName({ owner: 'The schema', kind: 'cube', name: cubeGrant.cube, known: namesOf(allCubes) }),
      );
      continue;
    }
    const owner = `Cube ${quote(cube.name)}`;
    const { dimensionNames: dimensions, hierarchies } = cube;

    for (const grant of cubeGrant.dimensionGrants) {
      const { dimension: name } = grant;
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
