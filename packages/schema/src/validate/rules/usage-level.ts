import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { definitionOf, namesOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The level at which a usage joins is a level of the shared dimension. */
export function usageLevel({ schema, cubes, report }: Context): void {
  for (const use of cubes.flatMap((cube) => cube.dimensions)) {
    const dimension = definitionOf(use, schema);
    if (use.kind !== 'usage' || use.level === undefined || !dimension) continue;
    const known = dimension.hierarchies.flatMap(({ levels }) => namesOf(levels));
    if (known.includes(use.level)) continue;
    report.error(
      [use, 'level'],
      unknownName({ owner: `Dimension ${quote(dimension.name)}`, kind: 'level', name: use.level, known }),
    );
  }
}
