import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { unknownName } from '../unknown-name.ts';

/** A measure's aggregator exists. Names are in lower case. */
export function knownAggregator({ cubes, aggregators, report }: Context): void {
  for (const measure of cubes.flatMap((cube) => cube.measures)) {
    if (aggregators.includes(measure.aggregator)) continue;
    report.error(
      [measure, 'aggregator'],
      unknownName({
        owner: 'The engine',
        kind: 'aggregator',
        name: measure.aggregator,
        known: aggregators,
        effect: `Measure ${quote(measure.name)} can use ${aggregators.join(', ')}.`,
      }),
    );
  }
}
