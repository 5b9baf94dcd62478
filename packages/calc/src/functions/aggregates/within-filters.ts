import { defineFunction, overload, types } from '../../compile/define.ts';

export const withinFilters = defineFunction({
  name: 'WithinFilters',
  summary:
    "An expression that stays inside the query's subselects. Elsewhere in a formula, setting a hierarchy lifts its " +
    'filter, so `WithinFilters((m, [Store].[All Stores]))` is the filtered total, and the bare tuple the whole one.',
  examples: [{ mdx: 'WithinFilters([Store].Children.Count)', gives: '3' }],
  overloads: [
    overload({
      params: { value: types.value },
      returns: types.value,
      compile:
        ({ value }) =>
        (context) =>
          context.asQuery(value),
    }),
  ],
});
