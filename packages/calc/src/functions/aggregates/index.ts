import type { BuiltInFunction } from '../../compile/define.ts';
import { aggregate } from './aggregate.ts';
import { count, countProperty, distinctCount } from './count.ts';
import { inverseNormal } from './inverse-normal.ts';
import { countingIterations } from './iterations.ts';
import { rank } from './rank.ts';
import { statistics } from './statistics.ts';
import { sum } from './sum.ts';
import { twoSeriesStatistics } from './two-series.ts';
import { validMeasure } from './valid-measure.ts';
import { withinFilters } from './within-filters.ts';

export const aggregateFunctions: readonly BuiltInFunction[] = [
  ...[sum, aggregate, ...statistics].map(countingIterations),
  count,
  countProperty,
  distinctCount,
  rank,
  validMeasure,
  inverseNormal,
  ...twoSeriesStatistics,
  withinFilters,
];
