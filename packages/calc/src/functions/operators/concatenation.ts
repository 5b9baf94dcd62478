import { type BuiltInFunction, defineFunction, overload, types } from '../define.ts';

const OPERANDS = { left: types.string, right: types.string } as const;

const bars = defineFunction({
  name: '||',
  syntax: 'infix',
  summary: 'Two strings, one after the other. An empty operand is written `null`.',
  examples: [{ mdx: '"Q" || "1"', gives: '"Q1"' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.string,
      compile:
        ({ left, right }) =>
        (context) =>
          `${left(context)}${right(context)}`,
    }),
  ],
});

const plus = defineFunction({
  name: '+',
  syntax: 'infix',
  summary: 'Of two strings, one after the other.',
  examples: [{ mdx: '"Q" + "1"', gives: '"Q1"' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.string,
      compile:
        ({ left, right }) =>
        (context) => {
          const a = left(context);
          const b = right(context);
          return a === null ? b : a + (b ?? '');
        },
    }),
  ],
});

export const concatenations: readonly BuiltInFunction[] = [bars, plus];
