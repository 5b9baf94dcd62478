import type { Measure } from './model.ts';

interface Aggregator {
  /** The cell of one fact or more, from those of their values that are not NULL. */
  ofValues(values: readonly number[]): number | null;
  /** The same, where each value is of a fact that the cell takes a share of. Without it, facts are taken whole. */
  ofShares?(values: readonly number[], shares: readonly number[]): number | null;
  /** How `Aggregate` joins the cells of its parts. Without it, `Aggregate` goes back to the facts. */
  ofParts?(cells: readonly number[]): number | null;
}

export function sum(values: readonly number[]): number | null {
  return values.length === 0 ? null : values.reduce((total, value) => total + value);
}

function weightedSum(values: readonly number[], shares: readonly number[]): number | null {
  return sum(values.map((value, index) => value * shares[index]!));
}

function min(values: readonly number[]): number | null {
  return values.length === 0 ? null : Math.min(...values);
}

function max(values: readonly number[]): number | null {
  return values.length === 0 ? null : Math.max(...values);
}

export const AGGREGATORS: Readonly<Record<Measure['aggregator'], Aggregator>> = {
  sum: { ofValues: sum, ofShares: weightedSum, ofParts: sum },
  count: { ofValues: (values) => values.length, ofShares: (_, shares) => sum(shares) ?? 0, ofParts: sum },
  min: { ofValues: min, ofParts: min },
  max: { ofValues: max, ofParts: max },
  avg: {
    ofValues: (values) => (values.length === 0 ? null : sum(values)! / values.length),
    ofShares: (values, shares) => (sum(shares) ? weightedSum(values, shares)! / sum(shares)! : null),
  },
  'distinct-count': { ofValues: (values) => new Set(values).size },
};

export function isAdditive({ aggregator }: Measure): boolean {
  return AGGREGATORS[aggregator].ofParts === sum;
}
