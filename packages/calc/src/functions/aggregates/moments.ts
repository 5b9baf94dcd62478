import type { Numbers } from './numbers-over.ts';

export function sumOf(numbers: Numbers): number {
  let total = 0;
  for (let at = 0; at < numbers.length; at++) total += numbers[at]!;
  return total;
}

export function meanOf(numbers: Numbers): number {
  return sumOf(numbers) / numbers.length;
}

/** The sum of the products of two series' deviations from their means. Of a series with itself, its sum of squares. */
export function coDeviation(xs: Numbers, ys: Numbers): number {
  const meanX = meanOf(xs);
  const meanY = meanOf(ys);
  let total = 0;
  for (let i = 0; i < xs.length; i++) total += (xs[i]! - meanX) * (ys[i]! - meanY);
  return total;
}

export function correlationOf(xs: Numbers, ys: Numbers): number {
  return coDeviation(xs, ys) / Math.sqrt(coDeviation(xs, xs) * coDeviation(ys, ys));
}
