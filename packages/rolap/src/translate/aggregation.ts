import { ruleOf } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import { allAggregators } from '@cubewright/schema/internal';
import type { CountedValue } from '@cubewright/udf-sdk';
import type * as neutral from '../model/index.ts';
import type { Context } from './context.ts';

/** Holds the argument's place while the SQL of an aggregate is written. */
const OPERAND = '\0operand\0';
const COMMA_BETWEEN_NAMES = /(?<=\])\s*,\s*/;

export type Aggregation = Pick<neutral.Measure, 'aggregator' | 'statistic' | 'overTime'>;

/** How a measure makes a cell of its facts. */
export function aggregationOf(measure: xml.Measure, context: Context): Aggregation {
  const { aggregator, overTime, overTimeHierarchy, overTimePer } = measure;
  const plugin = context.plugins.host.catalog.find('aggregators', aggregator);
  if (plugin !== undefined && allAggregators.some((name) => name === aggregator)) {
    throw context.error('SCHEMA_MEASURE_OPTION', `${plugin.label} has the name of a built-in one. Rename it.`, [
      measure,
      'aggregator',
    ]);
  }
  return {
    aggregator,
    statistic: ruleOf({ aggregator }).value === 'statistic' ? statisticOf(measure, context) : undefined,
    overTime: overTime && {
      take: overTime,
      hierarchy: overTimeHierarchy,
      per: overTimePer?.split(COMMA_BETWEEN_NAMES) ?? [],
      place: context.place(measure, 'overTime'),
    },
  };
}

function statisticOf(measure: xml.Measure, { dialect, plugins, place }: Context): neutral.Statistic {
  const { aggregator, percentile = 50 } = measure;
  if (aggregator === 'median' || aggregator === 'percentile') {
    const fraction = Number(percentile) / 100;
    return {
      of: (values) => interpolate(values, fraction),
      sql: dialect.percentile?.(OPERAND, fraction).split(OPERAND),
    };
  }
  const plugin = plugins.aggregator(aggregator, place(measure, 'aggregator'));
  return { of: plugin.aggregate, sql: plugin.sql({ operand: OPERAND, dialect: dialect.name })?.split(OPERAND) };
}

/** The value at a fraction of the way from the first fact to the last, as SQL's PERCENTILE_CONT has it. */
function interpolate(values: readonly CountedValue[], fraction: number): number {
  const position = fraction * (values.reduce((facts, { count }) => facts + count, 0) - 1);
  const below = valueOfFact(values, Math.floor(position));
  const above = valueOfFact(values, Math.ceil(position));
  return below === above ? below : below + (above - below) * (position % 1);
}

function valueOfFact(values: readonly CountedValue[], index: number): number {
  let passed = 0;
  for (const { value, count } of values) {
    passed += count;
    if (passed > index) return value;
  }
  return values.at(-1)!.value;
}
