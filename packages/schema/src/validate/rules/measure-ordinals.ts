import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { calculatedMeasuresOf } from '../lookup.ts';

/** No two measures have one MEMBER_ORDINAL. A stored measure without one has its position, counted from 0. */
export function measureOrdinals({ cubes, report }: Context): void {
  for (const cube of cubes) {
    const owners = new Map<number, string>();
    for (const [position, measure] of [...cube.measures, ...calculatedMeasuresOf(cube)].entries()) {
      const property = measure.properties.findLast(({ name }) => name === 'MEMBER_ORDINAL');
      if (!property && 'formula' in measure) continue;
      const ordinal = property ? Number(property.value ?? property.expression) : position;
      if (!Number.isInteger(ordinal)) continue;

      const owner = owners.get(ordinal);
      owners.set(ordinal, measure.name);
      if (owner === undefined) continue;
      const message = `Measures ${quote(owner)} and ${quote(measure.name)} both have the ordinal ${ordinal}.`;
      report.error([property ?? measure], { code: 'SCHEMA_DUPLICATE_ORDINAL', message });
    }
  }
}
