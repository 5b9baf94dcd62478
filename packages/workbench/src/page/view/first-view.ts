import type { CubeResponse, JsonHierarchy } from '../../api/types.ts';
import { fieldOf } from './place.ts';
import { type Field, type View, viewSchema } from './view.ts';

export function emptyView(catalog: string, cube: string): View {
  return viewSchema.parse({ catalog, cube });
}

/** The default measure by the top of one hierarchy, and over time where the cube has it. */
export function firstView(catalog: string, cube: CubeResponse): View {
  const hierarchies = cube.hierarchies.filter(
    ({ visible, levels }) => visible && levels.some((level) => level.visible),
  );
  const time = hierarchies.find(({ isTime }) => isTime);
  const others = hierarchies.filter(({ isTime }) => !isTime);
  // The top level of several is small, while a lone level may list every customer.
  const subject = others.find(({ levels }) => levels.length > 1) ?? others[0];
  const measures = cube.measures.filter(({ visible }) => visible).map(({ uniqueName }) => uniqueName);
  return {
    ...emptyView(catalog, cube.name),
    measures: measures
      .filter((name) => name === cube.defaultMeasure)
      .concat(measures)
      .slice(0, 1)
      .map((measure) => ({ measure })),
    rows: topOf(subject ?? time),
    columns: subject ? topOf(time) : [],
  };
}

function topOf(hierarchy: JsonHierarchy | undefined): Field[] {
  if (hierarchy === undefined) return [];
  return [
    fieldOf({ hierarchy: hierarchy.uniqueName, level: hierarchy.levels.find(({ visible }) => visible)!.uniqueName }),
  ];
}
