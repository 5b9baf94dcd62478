import { createHash } from 'node:crypto';
import type { Result } from '@cubewright/rolap';

/** How long a query took, and enough of its result to tell whether two engines agree. */
export interface Answer {
  readonly milliseconds: number;
  readonly cellCount: number;
  /** The sum of the finite values, each weighted by its place. */
  readonly checksum: number;
  /** A digest of the members on the axes, in their order. */
  readonly axes: string;
}

/** An engine that answers with empty caches, or with those that its last query left. */
export type Contestant = (mdx: string, cache: 'cold' | 'warm') => Promise<Answer>;

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function medianOf(runs: number, measure: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < runs) times.push(await measure());
  return times.sort((a, b) => a - b)[runs >> 1]!;
}

/** Reads and formats every cell, as a client would. */
export function checksumOf(result: Result): number {
  let checksum = 0;
  for (let ordinal = 0; ordinal < result.cellCount; ordinal++) {
    const { value } = result.cell(ordinal);
    if (typeof value === 'number' && Number.isFinite(value)) checksum += value * (1 + (ordinal % 7));
  }
  return checksum;
}

export function digestOfAxes({ axes }: Result): string {
  const hash = createHash('sha1');
  for (const { tuples } of axes)
    for (const tuple of tuples) for (const member of tuple) hash.update(`${member.uniqueName}\n`);
  return hash.digest('hex');
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
