import type { CubeResponse } from '../../api/types.ts';

/** The caption of a measure, hierarchy, level or set. A link may name one that is gone, or hidden from this user. */
export function captionOf(cube: CubeResponse, uniqueName: string): string {
  const { measures, hierarchies, namedSets } = cube;
  const elements = [...measures, ...hierarchies, ...hierarchies.flatMap(({ levels }) => levels), ...namedSets];
  return elements.find((element) => element.uniqueName === uniqueName)?.caption ?? uniqueName;
}
