// An aggregator is one record, and whatever computes, caches or rolls up a measure reads it. The record of an average
// says: a database computes it with `avg`; it is kept as a sum and a count; each of those adds up along any hierarchy;
// and the cell is their quotient. So a year's average follows from its months' parts, but not from their values.

import type { Aggregator } from './definitions.ts';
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
}

/** No field is optional, so that a new aggregator cannot be summed by oversight. */
export interface AggregatorRule {
  /** Gives the value of one cell in SQL, as a column of an aggregate table may hold it. */
  readonly function: AggregateFunction;
  readonly parts: readonly [AggregatorPart, ...AggregatorPart[]];
  /** A cell's value: its only part, or the first divided by the second. */
  readonly value: 'part' | 'quotient';
  /** Whether parts may be combined over several members of a hierarchy. If not, the cell is computed from its facts. */
  readonly combinesAlong: (hierarchy: Hierarchy) => boolean;
  /** Whether a cell is a number of things, and so an integer, whatever its column holds. */
  readonly isCount: boolean;
  /** Of a measure with many-to-many dimensions: whether members of a hierarchy may have the same facts. */
  readonly repeatsAlong?: (hierarchy: Hierarchy) => boolean;
}

const partOf = (name: AggregateFunction): AggregatorPart => ({ function: name, combination: COMBINATIONS[name] });
const everyHierarchy = (): boolean => true;
const noHierarchy = (): boolean => false;

export const AGGREGATORS: Readonly<Record<Aggregator, AggregatorRule>> = {
  sum: { function: 'sum', parts: [partOf('sum')], value: 'part', combinesAlong: everyHierarchy, isCount: false },
  count: { function: 'count', parts: [partOf('count')], value: 'part', combinesAlong: everyHierarchy, isCount: true },
  min: { function: 'min', parts: [partOf('min')], value: 'part', combinesAlong: everyHierarchy, isCount: false },
  max: { function: 'max', parts: [partOf('max')], value: 'part', combinesAlong: everyHierarchy, isCount: false },
  avg: {
    function: 'avg',
    parts: [partOf('sum'), partOf('count')],
    value: 'quotient',
    combinesAlong: everyHierarchy,
    isCount: false,
  },
  'distinct-count': {
    function: 'countDistinct',
    parts: [partOf('countDistinct')],
    value: 'part',
    combinesAlong: noHierarchy,
    isCount: true,
  },
};

/** Whether the parts of a cell follow from those of finer cells, which differ on some hierarchies. */
export function partsCombine({ parts, combinesAlong }: AggregatorRule, hierarchies: readonly Hierarchy[]): boolean {
  return parts.every(({ combination }) => combination !== undefined) && hierarchies.every(combinesAlong);
}

/** How a cell follows from the values alone of finer cells, which differ on some hierarchies. Undefined if it does not. */
export function combinationOf(rule: AggregatorRule, hierarchies: readonly Hierarchy[]): Combination | undefined {
  if (rule.repeatsAlong !== undefined && hierarchies.some(rule.repeatsAlong)) return undefined;
  return rule.value === 'part' && partsCombine(rule, hierarchies) ? rule.parts[0].combination : undefined;
}
