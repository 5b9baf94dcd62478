import type { CalculatedMember } from '../../model/calculation.ts';
import { quote } from '../../problems/quote.ts';
import type { Context, Report } from '../context.ts';
import { bracketed, hierarchiesNamed, type NamedCube, sameName, withNames } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** A calculated member names either a dimension or a hierarchy, which its cube has. */
export function calculatedMemberHome({ schema, cubes, virtualCubes, report }: Context): void {
  for (const cube of [...cubes, ...virtualCubes]) checkHomes(cube.calculatedMembers, withNames(cube, schema), report);
}

export function checkHomes(members: readonly CalculatedMember[], cube: NamedCube, report: Report): void {
  const owner = `Cube ${quote(cube.name)}`;
  const { dimensionNames: dimensions, hierarchies } = cube;

  for (const member of members) {
    const { dimension, hierarchy } = member;
    if ((dimension === undefined) === (hierarchy === undefined)) {
      const message = `Calculated member ${quote(member.name)} needs either a dimension or a hierarchy.`;
      report.error([member], { code: 'SCHEMA_CALCULATED_MEMBER_HOME', message });
    } else if (dimension && !dimensions.some((name) => sameName(name, dimension))) {
      report.error(
        [member, 'dimension'],
        unknownName({ owner, kind: 'dimension', name: dimension, known: dimensions }),
      );
    } else if (hierarchy && hierarchiesNamed(hierarchy, hierarchies).length === 0) {
      const known = hierarchies.map(({ names }) => bracketed(names[0]));
      report.error([member, 'hierarchy'], unknownName({ owner, kind: 'hierarchy', name: hierarchy, known }));
    }
  }
}
