import type { FactBinding, MeasureBinding } from '../star/binding.ts';
import type { FactStar } from '../star/fact-star.ts';

/** One measure group with all its measures, under the dimensions of the cube that owns it. */
export interface PlainCube {
  /** The group's. */
  readonly name: string;
  readonly factStar: FactStar;
  readonly facts: readonly [FactBinding];
  readonly measures: readonly MeasureBinding[];
}

export function plainCubes(cubes: readonly { readonly plainCubes: readonly PlainCube[] }[]): PlainCube[] {
  return cubes.flatMap((cube) => cube.plainCubes);
}
