import type { Numbers } from './numbers-over.ts';

// These may reorder the numbers that they are given, of which there is at least one.

/** The greatest for a sign of 1, the least for -1. As in Mondrian, a NaN wins only when it comes first. */
export function extreme(numbers: Numbers, sign: 1 | -1): number {
  let best = numbers[0]!;
  for (let at = 1; at < numbers.length; at++) {
    if (sign * numbers[at]! > sign * best) best = numbers[at]!;
  }
  return best;
}

/** Interpolates between the two numbers on either side of a fraction of the way from the least to the greatest. */
export function quantile(numbers: Numbers, fraction: number): number {
  const position = (numbers.length - 1) * Math.min(Math.max(fraction, 0), 1);
  const index = Math.floor(position);
  return between(numbers, index, position - index);
}

export function quartile(numbers: Numbers, which: 1 | 3): number {
  const position = (numbers.length * which) / 4;
  const isBetween = Number.isInteger(position) && position < numbers.length - 1;
  return between(numbers, Math.floor(position), isBetween ? 0.5 : 0);
}

/** The number that sorting would put at an index, moved by a weight towards the next. */
function between(numbers: Numbers, index: number, weight: number): number {
  select(numbers, index);
  const low = numbers[index]!;
  if (weight === 0) return low;

  let high = numbers[index + 1]!;
  for (let at = index + 2; at < numbers.length; at++) {
    if (numbers[at]! < high) high = numbers[at]!;
  }
  if (low === high) return low;
  return weight === 0.5 ? (low + high) / 2 : low * (1 - weight) + high * weight;
}

/** Puts the right number at an index, with none greater before it and none less after. NaN is greatest. */
function select(numbers: Numbers, index: number): void {
  let left = 0;
  let right = numbers.length - 1;
  // NaN would confuse the partitions, and an order that defeats the choice of pivot would take quadratic time.
  let roundsLeft = numbers.includes(Number.NaN) ? 0 : 3 * Math.log2(numbers.length);
  while (left < right) {
    if (roundsLeft-- <= 0) {
      for (const [at, number] of Float64Array.from(numbers).sort().entries()) numbers[at] = number;
      return;
    }
    const pivot = numbers[(left + right) >>> 1]!;
    let up = left;
    let down = right;
    while (up <= down) {
      while (numbers[up]! < pivot) up++;
      while (numbers[down]! > pivot) down--;
      if (up > down) break;
      const moved = numbers[up]!;
      numbers[up++] = numbers[down]!;
      numbers[down--] = moved;
    }
    if (down < index) left = up;
    if (index < up) right = down;
  }
}
