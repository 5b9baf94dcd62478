import { type BuiltInFunction, defineFunction, overload, sameAs, types } from '../../compile/define.ts';
import { EMPTY_DECIDES } from '../../evaluation/calc.ts';
import type { CalcSettings } from '../../settings.ts';
import { onDates } from './date-arithmetic.ts';

const OPERANDS = { left: types.number, right: types.number } as const;

type Operand = number | null;

function add(a: Operand, b: Operand): Operand {
  if (a === null) return b;
  return b === null ? a : a + b;
}

function subtract(a: Operand, b: Operand): Operand {
  if (b === null) return a;
  return a === null ? -b : a - b;
}

function multiply(a: Operand, b: Operand): Operand {
  return a === null || b === null ? null : a * b;
}

function ratio(a: Operand, b: Operand, settings: CalcSettings): Operand {
  if (a === null) return null;
  if (b === null) return settings.nullDenominatorProducesNull ? null : Number.POSITIVE_INFINITY;
  return a / b;
}

function negate(a: Operand): Operand {
  return a === null ? null : -a;
}

const plus = defineFunction({
  name: '+',
  syntax: 'infix',
  summary:
    'The sum of two numbers. One empty operand counts as 0, and two give empty. Of a date and a number, the date so many days later.',
  examples: [{ mdx: '2 + NULL', gives: '2' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      dependsOn: 'arguments',
      pointwise: () => add,
      composition: () => ({ kind: 'sum' }),
      compile:
        ({ left, right }) =>
        (context) =>
          add(left(context), right(context)),
    }),
    onDates(1, add),
  ],
});

const minus = defineFunction({
  name: '-',
  syntax: 'infix',
  summary:
    'The difference of two numbers. One empty operand counts as 0, and two give empty. Of two dates, the days between them; of a date and a number, the date so many days earlier.',
  examples: [
    { mdx: 'NULL - 2', gives: '-2' },
    { mdx: 'CDate("2024-03-01") - CDate("2024-02-01")', gives: '29' },
  ],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      dependsOn: 'arguments',
      pointwise: () => subtract,
      compile:
        ({ left, right }) =>
        (context) =>
          subtract(left(context), right(context)),
    }),
    onDates(-1, subtract),
  ],
});

// `*` and `/` do not evaluate the right operand once the left is known to be empty. That confines a product or a
// ratio to the facts of its left operand, whatever the right one reads.

const times = defineFunction({
  name: '*',
  syntax: 'infix',
  summary: 'The product of two numbers, or empty if either is.',
  examples: [{ mdx: '6 * 7', gives: '42' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      dependsOn: 'arguments',
      pointwise: () => multiply,
      stripRule: () => EMPTY_DECIDES,
      compile:
        ({ left, right }, { execution: { unknowns } }) =>
        (context) => {
          const before = unknowns.checkpoint();
          const a = left(context);
          if (a === null && !unknowns.metSince(before)) return null;
          return multiply(a, right(context));
        },
    }),
  ],
});

const dividedBy = defineFunction({
  name: '/',
  syntax: 'infix',
  summary: 'The ratio of two numbers. An empty numerator gives empty, and an empty denominator gives infinity.',
  examples: [{ mdx: '3 / 4', gives: '0.75' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      dependsOn: 'arguments',
      pointwise: (settings) => (a, b) => ratio(a, b, settings),
      stripRule: () => EMPTY_DECIDES,
      composition: (_, { nodes }) => ({ kind: 'ratio', denominator: nodes.right }),
      compile:
        ({ left, right }, { execution: { unknowns }, settings }) =>
        (context) => {
          const before = unknowns.checkpoint();
          const a = left(context);
          if (a === null && !unknowns.metSince(before)) return null;
          return ratio(a, right(context), settings);
        },
    }),
  ],
});

const divide = defineFunction({
  name: 'Divide',
  summary:
    'The ratio of two numbers or, if the denominator is zero or empty, an alternative that is empty unless given.',
  examples: [
    { mdx: 'Divide(3, 0)', gives: 'NULL' },
    { mdx: 'Divide(3, 0, -1)', gives: '-1' },
  ],
  overloads: [
    overload({
      params: { numerator: types.number, denominator: types.number, alternative: types.number.optional() },
      returns: types.number,
      dependsOn: 'arguments',
      composition: (_, { nodes }) => ({ kind: 'ratio', denominator: nodes.denominator }),
      compile:
        ({ numerator, denominator, alternative }, { execution: { unknowns } }) =>
        (context) => {
          const before = unknowns.checkpoint();
          const a = numerator(context);
          if (a === null && alternative === undefined && !unknowns.metSince(before)) return null;
          const b = denominator(context);
          if (b === null || b === 0) return alternative === undefined ? null : alternative(context);
          return a === null ? null : a / b;
        },
    }),
  ],
});

const power = defineFunction({
  name: '^',
  syntax: 'infix',
  summary: 'A number raised to a power, or empty if either is.',
  examples: [{ mdx: '2 ^ 10', gives: '1024' }],
  overloads: [
    overload({
      params: { base: types.number, exponent: types.number },
      returns: types.number,
      dependsOn: 'arguments',
      compile:
        ({ base, exponent }) =>
        (context) => {
          const a = base(context);
          const b = exponent(context);
          return a === null || b === null ? null : a ** b;
        },
    }),
  ],
});

const negative = defineFunction({
  name: '-',
  syntax: 'prefix',
  summary: 'The negative of a number, or empty if it is.',
  examples: [{ mdx: '-(1 - 3)', gives: '2' }],
  overloads: [
    overload({
      params: { number: types.number },
      returns: types.number,
      dependsOn: 'arguments',
      pointwise: () => negate,
      compile:
        ({ number }) =>
        (context) =>
          negate(number(context)),
    }),
  ],
});

const positive = defineFunction({
  name: '+',
  syntax: 'prefix',
  summary: 'A number, unchanged.',
  examples: [{ mdx: '+2', gives: '2' }],
  overloads: [
    overload({
      params: { number: types.number },
      returns: sameAs('number'),
      dependsOn: 'arguments',
      compile: ({ number }) => number,
    }),
  ],
});

export const arithmetic: readonly BuiltInFunction[] = [
  plus,
  minus,
  times,
  dividedBy,
  divide,
  power,
  negative,
  positive,
];
