import type { Cube, VirtualCube } from '../../model/cube.ts';
import type { Finding } from '../../problems/collector.ts';
import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { bracketed, calculatedMeasuresOf, measureNamesOf, namesOf, sameName } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The cubes that a virtual cube draws on exist, and have the measures that it names. */
export function virtualCubeSources({ cubes, virtualCubes, report }: Context): void {
  const unknownCube = (name: string): Finding =>
    unknownName({ owner: 'The schema', kind: 'cube', name, known: namesOf(cubes) });

  for (const [position, virtualCube] of virtualCubes.entries()) {
    for (const usage of virtualCube.cubeUsages) {
      if (cubes.some(({ name }) => sameName(name, usage.cubeName))) continue;
      report.warning([usage, 'cubeName'], unknownCube(usage.cubeName));
    }

    for (const measure of virtualCube.measures) {
      const isSource = ({ name }: Cube | VirtualCube): boolean => sameName(name, measure.cubeName);
      const cube = cubes.findLast(isSource) ?? virtualCubes.slice(0, position).find(isSource);
      if (!cube) {
        report.error([measure, 'cubeName'], unknownCube(measure.cubeName));
        continue;
      }
      const known = uniqueMeasureNames(cube);
      if (known.includes(measure.name)) continue;
      const finding = unknownName({ owner: `Cube ${quote(cube.name)}`, kind: 'measure', name: measure.name, known });
      const inFull = uniqueName(measure.name);
      report.error([measure, 'name'], known.includes(inFull) ? { ...finding, suggestions: [inFull] } : finding);
    }
  }
}

function uniqueMeasureNames(cube: Cube | VirtualCube): string[] {
  if (!('cubeUsages' in cube)) return measureNamesOf(cube).map(uniqueName);
  return [...namesOf(cube.measures), ...namesOf(calculatedMeasuresOf(cube)).map(uniqueName)];
}

function uniqueName(measure: string): string {
  return `[Measures].${bracketed(measure)}`;
}
