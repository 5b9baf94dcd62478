import type * as xml from '@cubewright/schema';
import type { FactBinding } from '../star/binding.ts';
import type { CubeModel } from './cube-model.ts';

/** A cube that is not virtual, and so has one fact table of its own. */
export interface PlainCube extends CubeModel {
  readonly declared: xml.Cube;
  readonly facts: readonly [FactBinding];
}

export function plainCubes(cubes: readonly CubeModel[]): PlainCube[] {
  return cubes.filter((cube): cube is PlainCube => 'relation' in cube.declared);
}
