import type { Measure } from './model.ts';

interface Aggregator {
  /** The cell of one fact or more, from those of their values that are not NULL. */
  ofValues(values: readonly number[], cell: { factCount: number; percentile: number | undefined }): number | null;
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

function interpolated(values: readonly number[], percent: number): number | null {
  if (values.length === 0) return null;
  const sorted = values.toSorted((one, other) => one - other);
  const place = (percent * (sorted.length - 1)) / 100;
  const [below, above] = [sorted[Math.floor(place)]!, sorted[Math.ceil(place)]!];
  return below + (above - below) * (place - Math.floor(place));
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
  median: { ofValues: (values) => interpolated(values, 50) },
  percentile: { ofValues: (values, { percentile }) => interpolated(values, percentile!) },
  none: { ofValues: (values, { factCount }) => (factCount === 1 ? (values[0] ?? null) : null) },
};

export function isAdditive({ aggregator, overTime }: Measure): boolean {
  return !overTime && AGGREGATORS[aggregator].ofParts === sum;
}
