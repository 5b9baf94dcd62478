import { quoteName } from '@cubewright/mdx-parser';
import type { CubeResponse, JsonHierarchy } from '../../api/types.ts';
import { SHOW_TEXTS } from './shows.ts';
import type { Formula, Measure } from './view.ts';

/** The caption of a measure, hierarchy, level, set or calculated member. What the cube lacks goes by its own name. */
export function captionOf(cube: CubeResponse, uniqueName: string): string {
  const { measures, hierarchies, namedSets } = cube;
  const parts = hierarchies.flatMap(({ levels, calculatedMembers = [] }) => [...levels, ...calculatedMembers]);
  const elements = [...measures, ...hierarchies, ...parts, ...namedSets];
  return elements.find((element) => element.uniqueName === uniqueName)?.caption ?? ownNameIn(uniqueName);
}

/** `Revenue, % of total`. */
export function measureCaptionOf(cube: CubeResponse, { measure, show }: Measure): string {
  return [captionOf(cube, measure), show && SHOW_TEXTS[show]].filter(Boolean).join(', ');
}

/** The unique name that a measure has in the view's statement and its result. No two of a view share one. */
export function measureNameOf({ measure, show }: Measure): string {
  return show === undefined ? measure : `[Measures].${quoteName(`${ownNameIn(measure)}, ${SHOW_TEXTS[show]}`)}`;
}

export function formulaNameOf({ name }: Pick<Formula, 'name'>): string {
  return `[Measures].${quoteName(name)}`;
}

/** The last part of a unique name: `UK` of `[Store].[Europe].[UK]`. */
export function ownNameIn(uniqueName: string): string {
  const parts = uniqueName.match(/\[(?:[^\]]|\]\])*\]/g);
  return parts?.at(-1)?.slice(1, -1).replaceAll(']]', ']') ?? uniqueName;
}

export function hierarchyOf(cube: CubeResponse, uniqueName: string): JsonHierarchy | undefined {
  return cube.hierarchies.find((hierarchy) => hierarchy.uniqueName === uniqueName);
}
