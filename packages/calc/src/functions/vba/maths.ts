import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import { VOLATILE } from '../../typing/dependencies.ts';
import { BadArgument, onlyNumber } from './bad-argument.ts';
import { defineFormula } from './formula.ts';

/** A function from one number to another. Outside its domain it gives NaN or an infinity. */
function ofNumber(
  name: string,
  summary: string,
  compute: (number: number) => number,
  [argument, gives]: readonly [argument: string, gives: string],
): BuiltInFunction {
  return defineFunction({
    name,
    summary,
    examples: [{ mdx: `${name}(${argument})`, gives }],
    overloads: [
      overload({
        params: { number: types.number },
        returns: types.number,
        dependsOn: 'arguments',
        compile:
          ({ number }) =>
          (context) => {
            const value = number(context);
            return value === null ? null : compute(value);
          },
      }),
    ],
  });
}

const functionsOfNumber = [
  ofNumber('Abs', 'A number without its sign.', Math.abs, ['-12.5', '12.5']),
  ofNumber('Sqr', 'The square root of a number.', Math.sqrt, ['144', '12']),
  ofNumber('SqrtPi', 'The square root of a number times π.', (x) => Math.sqrt(x * Math.PI), ['Pi()', 'Pi()']),
  ofNumber('Exp', 'The number e raised to a power.', Math.exp, ['1', '2.718281828']),
  ofNumber('Log', 'The natural logarithm of a number.', Math.log, ['Exp(3)', '3']),
  ofNumber('Log10', 'The logarithm of a number to base 10.', Math.log10, ['1000', '3']),
  ofNumber('Degrees', 'An angle in radians, as degrees.', (x) => (x * 180) / Math.PI, ['Pi() / 4', '45']),
  ofNumber('Radians', 'An angle in degrees, as radians.', (x) => (x / 180) * Math.PI, ['180', 'Pi()']),
  ofNumber('Sin', 'The sine of an angle in radians.', Math.sin, ['Pi() / 6', '0.5']),
  ofNumber('Cos', 'The cosine of an angle in radians.', Math.cos, ['Pi() / 3', '0.5']),
  ofNumber('Tan', 'The tangent of an angle in radians.', Math.tan, ['Pi() / 4', '1']),
  ofNumber('Asin', 'The angle, in radians, that has a given sine.', Math.asin, ['1', 'Pi() / 2']),
  ofNumber('Acos', 'The angle, in radians, that has a given cosine.', Math.acos, ['-1', 'Pi()']),
  ofNumber('Atn', 'The angle, in radians, that has a given tangent.', Math.atan, ['1', 'Pi() / 4']),
  ofNumber('Sinh', 'The hyperbolic sine of a number.', Math.sinh, ['Log(2)', '0.75']),
  ofNumber('Cosh', 'The hyperbolic cosine of a number.', Math.cosh, ['Log(2)', '1.25']),
  ofNumber('Tanh', 'The hyperbolic tangent of a number.', Math.tanh, ['Log(2)', '0.6']),
  ofNumber('Asinh', 'The inverse hyperbolic sine of a number.', Math.asinh, ['0.75', 'Log(2)']),
  ofNumber('Acosh', 'The inverse hyperbolic cosine of a number.', Math.acosh, ['1.25', 'Log(2)']),
  ofNumber('Atanh', 'The inverse hyperbolic tangent of a number.', Math.atanh, ['0.6', 'Log(2)']),
];

const pi = defineFormula({
  name: 'Pi',
  summary: 'The number π.',
  examples: [{ mdx: 'Pi()', gives: '3.141592654' }],
  params: {},
  returns: types.number,
  compute: () => Math.PI,
});

const atan2 = defineFormula({
  name: 'Atan2',
  summary: 'The angle, in radians, from the x axis to a point. As in Excel, x comes first.',
  examples: [{ mdx: 'Atan2(0, 1)', gives: 'Pi() / 2' }],
  params: { x: types.number, y: types.number },
  returns: types.number,
  compute: ({ x, y }) => Math.atan2(y, x),
});

const power = defineFormula({
  name: 'Power',
  summary: 'A number raised to a power.',
  examples: [{ mdx: 'Power(3, 4)', gives: '81' }],
  params: { base: types.number, exponent: types.number },
  returns: types.number,
  compute: ({ base, exponent }) => base ** exponent,
});

const sgn = defineFormula({
  name: 'Sgn',
  summary: 'The sign of a number: -1, 0 or 1.',
  examples: [{ mdx: 'Sgn(-7.5)', gives: '-1' }],
  params: { number: types.number },
  returns: types.integer,
  compute: ({ number }) => Math.sign(number) || 0,
});

const round = defineFormula({
  name: 'Round',
  summary: 'A number rounded to some decimal places. A half goes up, towards positive infinity.',
  examples: [
    { mdx: 'Round(3.14159, 3)', gives: '3.142' },
    { mdx: 'Round(-2.5)', gives: '-2' },
  ],
  params: {
    number: types.number,
    places: types.integer.optional().doc('0 unless given. -2 rounds to hundreds.'),
  },
  returns: types.number,
  compute: ({ number, places = 0 }) => {
    const scale = 10 ** Math.abs(places);
    // Adding 0 turns -0 into 0.
    if (places < 0) return scale === Infinity ? 0 : Math.round(number / scale) * scale + 0;
    const scaled = number * scale;
    return Math.abs(scaled) <= Number.MAX_SAFE_INTEGER ? Math.round(scaled) / scale + 0 : number;
  },
});

const int = defineFormula({
  name: 'Int',
  summary: 'The greatest whole number that is not above a number.',
  examples: [{ mdx: 'Int(-9.2)', gives: '-10' }],
  params: { number: types.value },
  returns: types.integer,
  compute: ({ number }) => Math.floor(onlyNumber('number', number)) + 0,
});

const fix = defineFormula({
  name: 'Fix',
  summary: 'A number without its fraction.',
  examples: [{ mdx: 'Fix(-9.8)', gives: '-9' }],
  params: { number: types.value },
  returns: types.integer,
  compute: ({ number }) => Math.trunc(onlyNumber('number', number)) + 0,
});

const mod = defineFormula({
  name: 'Mod',
  summary: 'The remainder of a division, with the sign of the divisor.',
  examples: [
    { mdx: 'Mod(10.75, 2)', gives: '0.75' },
    { mdx: 'Mod(-1, 6)', gives: '5' },
  ],
  params: { number: types.value, divisor: types.value.doc('Zero is an error.') },
  returns: types.number,
  compute: (args) => {
    const number = onlyNumber('number', args.number);
    const divisor = onlyNumber('divisor', args.divisor);
    if (divisor === 0) throw new BadArgument('divisor', 'a number other than 0', divisor);
    return number - divisor * Math.floor(number / divisor);
  },
});

const rnd = defineFunction({
  name: 'Rnd',
  summary: 'A random number that is at least 0 and below 1, drawn anew each time it is evaluated.',
  examples: [
    { mdx: 'Rnd() < 1', gives: 'TRUE' },
    { mdx: 'Rnd(-7) = Rnd(-7)', gives: 'TRUE' },
  ],
  overloads: [
    overload({
      params: {
        seed: types.number
          .optional()
          .doc('A negative seed always gives the same number. 0 repeats the last one that this call drew.'),
      },
      returns: types.number,
      dependsOn: () => VOLATILE,
      compile: ({ seed }) => {
        let last = Math.random();
        return (context) => {
          context.probe?.abandon();
          const given = seed ? seed(context) : 1;
          if (given === null) return null;
          if (given !== 0) last = given < 0 ? scramble(given) : Math.random();
          return last;
        };
      },
    }),
  ],
});

/** Spreads a seed's digits evenly over the numbers from 0 to 1. */
function scramble(seed: number): number {
  let hash = 0;
  for (const character of seed.toExponential()) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0) / 2 ** 32;
}

export const mathsFunctions = [...functionsOfNumber, pi, atan2, power, sgn, round, int, fix, mod, rnd];
