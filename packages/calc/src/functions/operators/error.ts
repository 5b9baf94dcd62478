import { defineFunction, overload, types } from '../../compile/define.ts';

export const error = defineFunction({
  name: 'Error',
  summary: 'Makes its cell fail, with the code `MDX_RAISED` and a message.',
  examples: [{ mdx: 'IsError(IIf(1 > 2, 1, Error("No rate")))', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { message: types.text.optional() },
      returns: types.value,
      dependsOn: 'arguments',
      compile:
        ({ message }, call) =>
        (context) => {
          throw call.error('MDX_RAISED', message?.(context) || 'The formula raised an error.');
        },
    }),
  ],
});
