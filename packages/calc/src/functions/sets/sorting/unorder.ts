import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';

const unchanged = overload({
  params: { set: types.lazySet },
  returns: sameAs('set'),
  dependsOn: 'arguments',
  predictable: true,
  compile: ({ set }) => set,
});

export const unorder = defineFunction({
  name: 'Unorder',
  summary: 'The set itself. It says that the order does not matter.',
  examples: [{ mdx: 'Unorder({[Time].[2024], [Time].[2023]})', gives: '{[Time].[2024], [Time].[2023]}' }],
  overloads: [unchanged],
});

export const nativizeSet = defineFunction({
  name: 'NativizeSet',
  summary: 'The set itself. In Mondrian it asks for a crossjoin to be done in SQL, which needs no asking here.',
  examples: [{ mdx: 'NativizeSet({[Time].[2024], [Time].[2023]})', gives: '{[Time].[2024], [Time].[2023]}' }],
  overloads: [unchanged],
});
