import { defineFunction, overload, sameAs, types } from '../../compile/define.ts';

export const cache = defineFunction({
  name: 'Cache',
  summary: 'Its argument, computed once for each context that it depends on. Expressions over sets already are.',
  examples: [{ mdx: 'Cache(6 * 7)', gives: '42' }],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: sameAs('set'),
      dependsOn: 'arguments',
      predictable: true,
      compile: ({ set }) => set,
    }),
    overload({
      params: { expression: types.any },
      returns: sameAs('expression'),
      dependsOn: 'arguments',
      passesStandIns: true,
      compile: ({ expression }, call) => call.memoize(expression.dependencies, expression.evaluate),
    }),
  ],
});
