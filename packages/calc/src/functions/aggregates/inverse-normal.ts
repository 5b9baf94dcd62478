import { defineFunction, overload, types } from '../../compile/define.ts';

export const inverseNormal = defineFunction({
  name: 'InverseNormal',
  summary: 'The value below which a standard normal variable falls with a given probability.',
  examples: [{ mdx: 'Format(InverseNormal(0.975), "0.00")', gives: '"1.96"' }],
  overloads: [
    overload({
      params: { probability: types.number.doc('From 0 to 1.') },
      returns: types.number,
      dependsOn: 'arguments',
      compile:
        ({ probability }, call) =>
        (context) => {
          const p = probability(context);
          if (p === null || Number.isNaN(p)) return null;
          if (p < 0 || p > 1) {
            throw call.error('MDX_ARGUMENT_VALUE', `A probability is from 0 to 1, not ${p}.`, call.nodes.probability);
          }
          return p < 0.5 ? -distanceForTail(p) : distanceForTail(1 - p);
        },
    }),
  ],
});

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
const MAX_STEPS = 50;
/** Below it the series of the tail loses few digits, and above it the continued fraction converges quickly. */
const SERIES_LIMIT = 2;
const FRACTION_TERMS = 120;

/** The z beyond which this much of the distribution lies, by Newton's method on the logarithm of the tail. */
function distanceForTail(tail: number): number {
  if (tail === 0) return Number.POSITIVE_INFINITY;
  if (tail === 0.5) return 0;

  const logTail = Math.log(tail);
  // This is too far out, and the logarithm is concave, so every step moves inwards.
  let z = Math.sqrt(-2 * logTail);
  for (let step = 0; step < MAX_STEPS; step++) {
    const ratio = tailOverDensity(z);
    const change = (Math.log(ratio) + logDensity(z) - logTail) * ratio;
    z += change;
    if (Math.abs(change) < 1e-12) break;
  }
  return z;
}

function logDensity(z: number): number {
  return (-z * z) / 2 - LOG_ROOT_TWO_PI;
}

/** Mills' ratio. */
function tailOverDensity(z: number): number {
  if (z > SERIES_LIMIT) {
    let fraction = z;
    for (let term = FRACTION_TERMS; term > 0; term--) fraction = z + term / fraction;
    return 1 / fraction;
  }
  let series = 0;
  for (let term = z, odd = 3; series + term !== series; odd += 2) {
    series += term;
    term *= (z * z) / odd;
  }
  return 0.5 / Math.exp(logDensity(z)) - series;
}
