import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { measureNamesOf, sameName, segmentsOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** An aggregate table has a fact count, and its measures are the cube's. Such tables never stop a schema loading. */
export function aggregateTables({ cubes, report }: Context): void {
  for (const cube of cubes) {
    if (cube.relation?.kind !== 'table') continue;
    const known = measureNamesOf(cube);
    for (const table of cube.relation.aggregateTables) {
      if (!table.factCount) {
        const message = `Aggregate table ${quote(table.kind === 'name' ? table.name : table.pattern)} names no fact count column.`;
        report.warning([table], { code: 'SCHEMA_NO_FACT_COUNT', message });
      }
      for (const measure of table.measures) {
        const name = segmentsOf(measure.name).at(-1) ?? '';
        if (known.some((candidate) => sameName(candidate, name))) continue;
        report.warning(
          [measure, 'name'],
          unknownName({ owner: `Cube ${quote(cube.name)}`, kind: 'measure', name, known }),
        );
      }
    }
  }
}
