import { defineFunction, overload, types } from '../../compile/define.ts';

export const format = defineFunction({
  name: 'Format',
  summary: 'A number, date or string, written by a format string in the locale of the query.',
  examples: [{ mdx: 'Format(1234.5, "#,##0.00")', gives: '"1,234.50"' }],
  overloads: [
    overload({
      params: { value: types.value, format: types.string },
      returns: types.string,
      dependsOn: 'arguments',
      compile:
        ({ value, format }, { execution: { formats } }) =>
        (context) =>
          formats.compile(format(context) ?? '').format(value(context)),
    }),
  ],
});
