import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A cube has a fact table. */
export function factTable({ cubes, report }: Context): void {
  for (const cube of cubes) {
    if (cube.relation) continue;
    report.error([cube], { code: 'SCHEMA_NO_FACT_TABLE', message: `Cube ${quote(cube.name)} has no fact table.` });
  }
}
