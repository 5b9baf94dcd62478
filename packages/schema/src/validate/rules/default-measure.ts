import type { Cube, VirtualCube } from '../../model/cube.ts';
import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { calculatedMeasuresOf, measureNamesOf, namesOf, sameName, segmentsOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** A cube's default measure is one of its measures. */
export function defaultMeasure({ cubes, virtualCubes, report }: Context): void {
  const check = (cube: Cube | VirtualCube, known: readonly string[]): void => {
    const name = cube.defaultMeasure;
    if (name === undefined || known.some((measure) => sameName(measure, name))) return;
    const effect = 'Its first measure is the default.';
    report.warning(
      [cube, 'defaultMeasure'],
      unknownName({ owner: `Cube ${quote(cube.name)}`, kind: 'measure', name, known, effect }),
    );
  };
  for (const cube of cubes) check(cube, measureNamesOf(cube));
  for (const cube of virtualCubes) {
    const imported = cube.measures.flatMap(({ name }) => segmentsOf(name).slice(-1));
    check(cube, [...imported, ...namesOf(calculatedMeasuresOf(cube))]);
  }
}
