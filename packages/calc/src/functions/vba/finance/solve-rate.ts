import { types } from '../../../compile/define.ts';

export const GUESS = types.number.optional().doc('Where the search for the rate starts. 0.1 unless given.');

const MAX_NEWTON_STEPS = 60;
const TOLERANCE = 1e-13;

/** Where a root is looked for when the guess leads nowhere. */
const LADDER = [-0.999, -0.9, -0.5, -0.1, -0.01, 0, 0.01, 0.1, 0.5, 1, 10, 100, 10_000];

/** A rate above -1 at which the balance is zero, or NaN. Of several, it is usually the one nearest the guess. */
export function solveRate(balance: (rate: number) => number, guess: number = 0.1): number {
  return byNewton(balance, guess) ?? byBisection(balance) ?? Number.NaN;
}

function byNewton(balance: (rate: number) => number, guess: number): number | undefined {
  let rate = guess;
  for (let step = 0; step < MAX_NEWTON_STEPS && rate > -1; step++) {
    const nudge = 1e-7 * (1 + rate);
    const slope = (balance(rate + nudge) - balance(rate - nudge)) / (2 * nudge);
    if (!Number.isFinite(slope)) return undefined;
    const change = balance(rate) / slope;
    rate -= change;
    if (Math.abs(change) < TOLERANCE) return rate;
  }
  return undefined;
}

function byBisection(balance: (rate: number) => number): number | undefined {
  const signs = LADDER.map((rate) => Math.sign(balance(rate)));
  const rung = signs.findIndex((sign, index) => sign !== 0 && sign * (signs[index + 1] ?? Number.NaN) <= 0);
  if (rung < 0) return undefined;

  let low = LADDER[rung]!;
  let high = LADDER[rung + 1]!;
  while (high - low > TOLERANCE * Math.max(1, high)) {
    const middle = (low + high) / 2;
    if (Math.sign(balance(middle)) === signs[rung]) low = middle;
    else high = middle;
  }
  return high;
}
