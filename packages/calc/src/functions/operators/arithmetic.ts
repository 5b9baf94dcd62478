import { defineFunction, overload, types } from '../define.ts';

const OPERANDS = { left: types.number, right: types.number } as const;

export const plus = defineFunction({
  name: '+',
  syntax: 'infix',
  summary: 'The sum of two numbers. One empty operand counts as 0, and two give empty.',
  examples: [{ mdx: '2 + NULL', gives: '2' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      compile:
        ({ left, right }) =>
        (context) => {
          const a = left(context);
          const b = right(context);
          if (a === null) return b;
          return b === null ? a : a + b;
        },
    }),
  ],
});

export const minus = defineFunction({
  name: '-',
  syntax: 'infix',
  summary: 'The difference of two numbers. One empty operand counts as 0, and two give empty.',
  examples: [{ mdx: 'NULL - 2', gives: '-2' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      compile:
        ({ left, right }) =>
        (context) => {
          const a = left(context);
          const b = right(context);
          if (b === null) return a;
          return a === null ? -b : a - b;
        },
    }),
  ],
});

// `*` and `/` do not evaluate the right operand once the left is known to be empty. That confines a product or a
// ratio to the facts of its left operand, whatever the right one reads.

export const times = defineFunction({
  name: '*',
  syntax: 'infix',
  summary: 'The product of two numbers, or empty if either is.',
  examples: [{ mdx: '6 * 7', gives: '42' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      compile:
        ({ left, right }, { statement: { unknowns } }) =>
        (context) => {
          const before = unknowns.count;
          const a = left(context);
          if (a === null && unknowns.count === before) return null;
          const b = right(context);
          return a === null || b === null ? null : a * b;
        },
    }),
  ],
});

export const dividedBy = defineFunction({
  name: '/',
  syntax: 'infix',
  summary: 'The ratio of two numbers. An empty numerator gives empty, and an empty denominator gives infinity.',
  examples: [{ mdx: '3 / 4', gives: '0.75' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.number,
      compile: ({ left, right }, { statement: { unknowns }, settings }) => {
        const overEmpty = settings.nullDenominatorProducesNull ? null : Number.POSITIVE_INFINITY;
        return (context) => {
          const before = unknowns.count;
          const a = left(context);
          if (a === null && unknowns.count === before) return null;
          const b = right(context);
          if (a === null) return null;
          return b === null ? overEmpty : a / b;
        };
      },
    }),
  ],
});
