import type { CubeResponse } from '../../api/types.ts';
import { api, type CubeName } from './client.ts';

export function keyOf({ catalog, cube }: CubeName): string {
  return JSON.stringify([catalog, cube]);
}

/** Reads each cube's metadata once. A failure is not kept. */
export class CubeStore {
  private readonly cubes = new Map<string, Promise<CubeResponse>>();

  /** `edition` is one more than that of the store which this one replaces. */
  constructor(readonly edition: number) {}

  get(name: CubeName): Promise<CubeResponse> {
    const key = keyOf(name);
    let cube = this.cubes.get(key);
    if (cube === undefined) {
      cube = api.cube(name).then(withDimensionsInCaptions);
      this.cubes.set(key, cube);
      cube.catch(() => this.cubes.delete(key));
    }
    return cube;
  }
}

/** The page lists hierarchies without their dimensions, and two dimensions may each have one called Weekly. */
function withDimensionsInCaptions(cube: CubeResponse): CubeResponse {
  const hierarchies = cube.hierarchies.map((hierarchy) => {
    const { caption, dimension } = hierarchy;
    return caption.includes(dimension) ? hierarchy : { ...hierarchy, caption: `${dimension} (${caption})` };
  });
  return { ...cube, hierarchies };
}
