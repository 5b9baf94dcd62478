import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';

const testsForEmpty = overload({
  params: { value: types.value },
  returns: types.logical,
  dependsOn: 'arguments',
  pointwise: () => (a) => a === null,
  compile:
    ({ value }): Evaluate<boolean> =>
    (context) =>
      value(context) === null,
});

const isEmpty = defineFunction({
  name: 'IsEmpty',
  summary: 'Whether a value is empty. Zero, NaN and the empty string are not.',
  examples: [{ mdx: 'IsEmpty(0)', gives: 'FALSE' }],
  overloads: [testsForEmpty],
});

const isEmptyOperator = defineFunction({
  name: 'IS EMPTY',
  syntax: 'postfix',
  summary: 'Whether a value, or the cell at a member or tuple, is empty.',
  examples: [{ mdx: '[Time].[All Time].Parent IS EMPTY', gives: 'TRUE' }],
  overloads: [testsForEmpty],
});

const coalesceEmpty = defineFunction({
  name: 'CoalesceEmpty',
  summary: 'The first of its arguments that is not empty.',
  examples: [{ mdx: 'CoalesceEmpty(NULL, 0, 1)', gives: '0' }],
  overloads: [
    overload({
      params: { value: types.value, fallbacks: types.value.many() },
      returns: types.value,
      resultType: ({ nodes: { value, fallbacks } }) => {
        const given = [value, ...fallbacks].map(({ type }) => type).filter(({ kind }) => kind !== 'null');
        const [kind = 'value', ...otherKinds] = new Set(given.map((type) => type.kind));
        return { kind: otherKinds.length === 0 ? kind : 'value' };
      },
      dependsOn: 'arguments',
      compile:
        ({ value, fallbacks }) =>
        (context) => {
          let result = value(context);
          for (let i = 0; result === null && i < fallbacks.length; i++) result = fallbacks[i]!(context);
          return result;
        },
    }),
  ],
});

const nullValue = defineFunction({
  name: 'NullValue',
  summary: 'The empty value, as a number.',
  examples: [{ mdx: 'NullValue()', gives: 'NULL' }],
  overloads: [overload({ params: {}, returns: types.number, dependsOn: 'arguments', compile: () => () => null })],
});

export const emptinessFunctions: readonly BuiltInFunction[] = [isEmpty, isEmptyOperator, coalesceEmpty, nullValue];
