import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Context } from '../../evaluation/context.ts';

const OPERANDS = { left: types.text, right: types.text } as const;

const bars = defineFunction({
  name: '||',
  syntax: 'infix',
  summary: 'Two strings, one after the other. A number is written out, and an empty operand is written `null`.',
  examples: [{ mdx: '"Q" || "1"', gives: '"Q1"' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.string,
      dependsOn: 'arguments',
      compile:
        ({ left, right }) =>
        (context) =>
          joined(String(left(context)), String(right(context)), context),
    }),
  ],
});

const plus = defineFunction({
  name: '+',
  syntax: 'infix',
  summary: 'Of two strings, or a string and a computed number, one after the other.',
  examples: [{ mdx: '"Q" + "1"', gives: '"Q1"' }],
  overloads: [
    overload({
      params: OPERANDS,
      returns: types.string,
      // Whether `"1" + 2` is 3 or "12" is anyone's guess.
      appliesTo: (args) => args.every(({ literal }) => typeof literal !== 'number'),
      dependsOn: 'arguments',
      compile:
        ({ left, right }) =>
        (context) => {
          const a = left(context);
          const b = right(context);
          return a === null ? b : joined(a, b ?? '', context);
        },
    }),
  ],
});

export function joined(left: string, right: string, { execution }: Context): string {
  execution.budget.checkStringLength(left.length + right.length);
  return left + right;
}

export const concatenations: readonly BuiltInFunction[] = [bars, plus];
