import type { CubeDimension } from '../../model/dimension.ts';
import type { Schema } from '../../model/schema.ts';
import { quote } from '../../problems/quote.ts';
import type { Context, Report } from '../context.ts';
import { definitionOf, namesOf, timeDimensionOf, timeDimensionsIn } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** A dimension that is defined elsewhere exists there. Names match in case. */
export function dimensionSource({ schema, cubes, virtualCubes, report }: Context): void {
  for (const use of [...cubes, ...virtualCubes].flatMap((cube): CubeDimension[] => cube.dimensions)) {
    if (definitionOf(use, schema) || timeDimensionOf(use, schema)) continue;
    if (use.kind === 'virtual' && use.cubeName !== undefined) {
      checkInCube(use, use.cubeName, schema, report);
      continue;
    }
    const [field, name] = use.kind === 'usage' ? ['source', use.source] : ['name', use.name];
    const effect = 'Only one declared outside the cubes can be shared.';
    report.error(
      [use, field],
      unknownName({ owner: 'The schema', kind: 'dimension', name, known: namesOf(schema.dimensions), effect }),
    );
  }
}

function checkInCube(use: CubeDimension, cubeName: string, { cubes }: Schema, report: Report): void {
  const cube = cubes.find(({ name }) => name === cubeName);
  if (!cube) {
    report.error(
      [use, 'cubeName'],
      unknownName({ owner: 'The schema', kind: 'cube', name: cubeName, known: namesOf(cubes) }),
    );
    return;
  }
  const known = namesOf([...cube.dimensions.filter(({ kind }) => kind !== 'virtual'), ...timeDimensionsIn(cube)]);
  // An enabled cube's own faulty usage is reported where it stands.
  if (cube.enabled && known.includes(use.name)) return;
  report.error(
    [use, 'name'],
    unknownName({ owner: `Cube ${quote(cubeName)}`, kind: 'dimension', name: use.name, known }),
  );
}
