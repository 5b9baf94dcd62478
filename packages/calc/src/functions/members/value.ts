import { defineFunction, overload, types } from '../../compile/define.ts';
import { cellAt } from '../../evaluation/composition.ts';
import { ON_CELLS, without } from '../../typing/dependencies.ts';

export const value = defineFunction({
  name: 'Value',
  syntax: 'property',
  summary: 'The value of the cell at a member or tuple.',
  examples: [{ mdx: '[Measures].[Units].Value = [Measures].[Units]', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { tuple: types.tuple },
      returns: types.value,
      passesStandIns: true,
      dependsOn: ({ nodes }) => without(ON_CELLS, nodes.tuple.type.hierarchies),
      composition: (_, { nodes }) => cellAt(nodes.tuple),
      compile:
        ({ tuple }) =>
        (context) =>
          context.valueAtTuple(tuple(context)),
    }),
  ],
});
