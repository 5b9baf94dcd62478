import type { CalculatedMember } from '../../model/calculation.ts';
import type { Cube, VirtualCube } from '../../model/cube.ts';
import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { bracketed, calculatedMeasuresOf, repeated, sameName, segmentsOf } from '../lookup.ts';

/** No two calculated members of a cube have one unique name, counting those that a virtual cube imports. */
export function uniqueCalculatedMembers({ cubes, virtualCubes, report }: Context): void {
  const check = (cube: Cube | VirtualCube, members: readonly CalculatedMember[]): void => {
    for (const member of repeated(members, pathOf)) {
      if (!cube.calculatedMembers.includes(member)) continue;
      const message = `Cube ${quote(cube.name)} already has a calculated member ${quote(member.name)}.`;
      report.error([member, 'name'], { code: 'SCHEMA_DUPLICATE_NAME', message });
    }
  };
  for (const cube of cubes) check(cube, cube.calculatedMembers);
  for (const cube of virtualCubes) {
    const imported = cube.measures.flatMap(({ cubeName, name }) => {
      const base = cubes.find((candidate) => sameName(candidate.name, cubeName));
      return base ? calculatedMeasuresOf(base).filter((member) => name === `[Measures].${bracketed(member.name)}`) : [];
    });
    check(cube, [...imported, ...cube.calculatedMembers]);
  }
}

function pathOf({ dimension = '', hierarchy, parent, name }: CalculatedMember): string {
  const above = parent ?? hierarchy;
  return JSON.stringify([...(above === undefined ? [dimension] : segmentsOf(above)), name]);
}
