import { defineFunction, definePlugin, overload, types } from '@cubewright/udf-sdk';

const withTax = defineFunction({
  name: 'WithTax',
  summary: 'An amount with a fifth added.',
  overloads: [
    overload({
      params: { amount: types.number },
      returns: types.number,
      dependsOn: 'arguments',
      compile:
        ({ amount }) =>
        (context) => {
          const net = amount(context);
          return net === null ? null : (net * 6) / 5;
        },
    }),
  ],
});

export default definePlugin({ name: 'tax', spiVersion: 1, functions: [withTax] });
