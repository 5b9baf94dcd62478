import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A measure has a column or an expression, and not both. A count may have neither, and a cell reader's measure has none. */
export function measureSource({ cubes, report }: Context): void {
  for (const measure of cubes.flatMap((cube) => cube.measures)) {
    const { name, column, expression, aggregator, cellReaderClass } = measure;
    if (cellReaderClass !== undefined) {
      const message = `Measure ${quote(name)} has a cell reader, so it takes no column or expression.`;
      if (column || expression) report.error([measure, 'cellReaderClass'], { code: 'SCHEMA_MEASURE_SOURCE', message });
    } else if (column && expression) {
      const message = `Measure ${quote(name)} has both a column and an expression. Keep one.`;
      report.error([measure, 'column'], { code: 'SCHEMA_MEASURE_SOURCE', message });
    } else if (!column && !expression && aggregator !== 'count') {
      const message = `Measure ${quote(name)} needs a column or an expression.`;
      report.error([measure], { code: 'SCHEMA_MEASURE_SOURCE', message });
    }
  }
}
