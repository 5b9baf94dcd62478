import type { Measure } from './model.ts';

interface Aggregator {
  /** The cell of one fact or more, from those of their values that are not NULL. */
  ofValues(values: readonly number[]): number | null;
  /** How `Aggregate` joins the cells of its parts. Without it, `Aggregate` goes back to the facts. */
  ofParts?(cells: readonly number[]): number | null;
}

export function sum(values: readonly number[]): number | null {
  return values.length === 0 ? null : values.reduce((total, value) => total + value);
}

function min(values: readonly number[]): number | null {
  return values.length === 0 ? null : Math.min(...values);
}

function max(values: readonly number[]): number | null {
  return values.length === 0 ? null : Math.max(...values);
}

export const AGGREGATORS: Readonly<Record<Measure['aggregator'], Aggregator>> = {
  sum: { ofValues: sum, ofParts: sum },
  count: { ofValues: (values) => values.length, ofParts: sum },
  min: { ofValues: min, ofParts: min },
  max: { ofValues: max, ofParts: max },
  avg: { ofValues: (values) => (values.length === 0 ? null : sum(values)! / values.length) },
  'distinct-count': { ofValues: (values) => new Set(values).size },
};

export function isAdditive({ aggregator }: Measure): boolean {
  return AGGREGATORS[aggregator].ofParts === sum;
}
