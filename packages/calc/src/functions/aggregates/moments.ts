export function meanOf(numbers: readonly number[]): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total / numbers.length;
}

/** The sum of the products of two series' deviations from their means. Of a series with itself, its sum of squares. */
export function coDeviation(xs: readonly number[], ys: readonly number[]): number {
  const meanX = meanOf(xs);
  const meanY = meanOf(ys);
  let total = 0;
  for (let i = 0; i < xs.length; i++) total += (xs[i]! - meanX) * (ys[i]! - meanY);
  return total;
}

export function correlationOf(xs: readonly number[], ys: readonly number[]): number {
  return coDeviation(xs, ys) / Math.sqrt(coDeviation(xs, xs) * coDeviation(ys, ys));
}
