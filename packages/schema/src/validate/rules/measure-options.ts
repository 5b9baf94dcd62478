import type { Measure } from '../../model/cube.ts';
import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A percentile says which it is, and what refines `overTime` comes with it. */
export function measureOptions({ cubes, report }: Context): void {
  for (const measure of cubes.flatMap((cube) => cube.measures)) {
    const refuse = (field: keyof Measure, problem: string): void => {
      const message = `Measure ${quote(measure.name)} ${problem}.`;
      report.error([measure, field], { code: 'SCHEMA_MEASURE_OPTION', message });
    };
    const { aggregator, percentile, overTime, overTimePer, cellReaderClass } = measure;

    if (aggregator !== 'percentile') {
      if (percentile !== undefined) refuse('percentile', `has a percentile, but its aggregator is ${aggregator}`);
    } else if (percentile === undefined || !/^\d*\.?\d+$/.test(percentile) || Number(percentile) > 100) {
      refuse(percentile === undefined ? 'aggregator' : 'percentile', 'needs a percentile from 0 to 100, such as 90');
    }

    if (overTime === undefined) {
      for (const field of ['overTimeHierarchy', 'overTimePer'] as const) {
        if (measure[field] !== undefined) refuse(field, `has ${field}, so it needs overTime`);
      }
    } else if (cellReaderClass !== undefined) {
      refuse('overTime', 'has a cell reader, so it has no facts to take over time');
    } else if (overTime === 'average' && overTimePer !== undefined && aggregator !== 'sum' && aggregator !== 'count') {
      refuse(
        'overTimePer',
        `adds up the averages of members, so its aggregator must be sum or count, not ${aggregator}`,
      );
    }
  }
}
