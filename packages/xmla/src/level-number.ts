import type { Cube, Level } from '@cubewright/rolap';

/** A level's place among those that the role sees. Clients use it as an index into the levels that they were given. */
export function levelNumber(cube: Cube, level: Level): number {
  return cube.levels.filter((each) => each.hierarchy === level.hierarchy && each.depth < level.depth).length;
}
