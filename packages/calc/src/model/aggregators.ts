// An aggregator is one record, and whatever computes, caches or rolls up a measure reads it. The record of an average
// says: a database computes it with `avg`; it is kept as a sum and a count; each of those adds up along any hierarchy;
// and the cell is their quotient. So a year's average follows from its months' parts, but not from their values.

import type { Aggregator, MeasureDefinition } from './definitions.ts';
import type { Hierarchy } from './hierarchy.ts';

/** What a database can compute over a group of facts. */
export type AggregateFunction = 'sum' | 'count' | 'countDistinct' | 'min' | 'max' | 'avg';

/** How the values of groups that share no fact give the value of their union. */
export type Combination = 'sum' | 'min' | 'max';

/** Undefined where the value of a union does not follow from those of its groups. */
export const COMBINATIONS: Readonly<Record<AggregateFunction, Combination | undefined>> = {
  sum: 'sum',
  count: 'sum',
  min: 'min',
  max: 'max',
  avg: undefined,
  countDistinct: undefined,
};

/** Something that is computed and kept for each group of facts. */
export interface AggregatorPart {
  readonly function: AggregateFunction;
  readonly combination: Combination | undefined;
  /** For a count: whether it is of the facts themselves, and not of their values in the measure's column. */
  readonly isOfRows: boolean;
}

/** No field is optional, so that a new aggregator cannot be summed by oversight. */
export interface AggregatorRule {
  /** Gives the value of one cell in SQL, as a column of an aggregate table may hold it. Undefined if none does. */
  readonly function: AggregateFunction | undefined;
  readonly parts: readonly AggregatorPart[];
  /**
   * A cell's value: its only part; the first divided by the second; the first, if the second is 1; or a statistic of the
   * values of its facts, which has no parts.
   */
  readonly value: 'part' | 'quotient' | 'sole' | 'statistic';
  /** Whether parts may be combined over several members of a hierarchy. If not, the cell is computed from its facts. */
  readonly combinesAlong: (hierarchy: Hierarchy) => boolean;
  /** Whether a cell is a number of things, and so an integer, whatever its column holds. */
  readonly isCount: boolean;
  /** Of a measure with many-to-many dimensions: whether members of a hierarchy may have the same facts. */
  readonly repeatsAlong?: (hierarchy: Hierarchy) => boolean;
  /** Whether a member's unary operator says how its cell goes into its parent's. */
  readonly takesSigns: boolean;
}

const everyHierarchy = (): boolean => true;
const noHierarchy = (): boolean => false;

function partOf(name: AggregateFunction, isOfRows = false): AggregatorPart {
  return { function: name, combination: COMBINATIONS[name], isOfRows };
}

/** The rule of an aggregator whose cell is its only part. */
function plain(name: AggregateFunction): AggregatorRule {
  const parts = [partOf(name)];
  return { function: name, parts, value: 'part', combinesAlong: everyHierarchy, isCount: false, takesSigns: false };
}

const SQL_AGGREGATORS: Readonly<Record<Aggregator, AggregatorRule>> = {
  sum: { ...plain('sum'), combinesAlong: ({ isSigned }) => !isSigned, takesSigns: true },
  count: { ...plain('count'), isCount: true },
  min: plain('min'),
  max: plain('max'),
  avg: { ...plain('avg'), parts: [partOf('sum'), partOf('count')], value: 'quotient' },
  'distinct-count': { ...plain('countDistinct'), combinesAlong: noHierarchy, isCount: true },
};

const NONE: AggregatorRule = {
  ...plain('min'),
  function: undefined,
  parts: [partOf('min'), partOf('count', true)],
  value: 'sole',
};

const STATISTIC: AggregatorRule = {
  function: undefined,
  parts: [],
  value: 'statistic',
  combinesAlong: noHierarchy,
  isCount: false,
  takesSigns: false,
};

/** Whether it is one of the six that every database has. */
export function isSqlAggregator(name: string): name is Aggregator {
  return Object.hasOwn(SQL_AGGREGATORS, name);
}

export function ruleOf({ aggregator, overTime }: Pick<MeasureDefinition, 'aggregator' | 'overTime'>): AggregatorRule {
  const other = aggregator === 'none' ? NONE : STATISTIC;
  const rule = isSqlAggregator(aggregator) ? SQL_AGGREGATORS[aggregator] : other;
  if (overTime === undefined) return rule;
  // Two stores may have been counted last on different days, so not even their stock adds up.
  const isCount = rule.isCount && overTime.take !== 'average';
  return { ...rule, function: undefined, combinesAlong: noHierarchy, isCount };
}

/** Whether the parts of a cell follow from those of finer cells, which differ on some hierarchies. */
export function partsCombine({ parts, combinesAlong }: AggregatorRule, hierarchies: readonly Hierarchy[]): boolean {
  const allCombine = parts.length > 0 && parts.every(({ combination }) => combination !== undefined);
  return allCombine && hierarchies.every(combinesAlong);
}

/** How a cell follows from the values alone of finer cells, which differ on some hierarchies. Undefined if it does not. */
export function combinationOf(rule: AggregatorRule, hierarchies: readonly Hierarchy[]): Combination | undefined {
  if (rule.repeatsAlong !== undefined && hierarchies.some(rule.repeatsAlong)) return undefined;
  return rule.value === 'part' && partsCombine(rule, hierarchies) ? rule.parts[0]!.combination : undefined;
}
