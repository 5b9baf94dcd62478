import { defineFunction, overload, types } from '../../../compile/define.ts';

export const axis = defineFunction({
  name: 'Axis',
  summary: "The tuples of one of the query's axes, from 0, before NON EMPTY drops any.",
  examples: [{ mdx: 'Axis(0).Count', gives: '1' }],
  overloads: [
    overload({
      params: { index: types.integer },
      returns: types.set,
      resultType: ({ nodes: { index }, compilation, span }) => {
        const known = typeof index.literal === 'number' ? compilation.axisSets[index.literal] : undefined;
        return known?.formula(span).type ?? { kind: 'set' };
      },
      dependsOn: 'arguments',
      compile:
        ({ index }, call) =>
        (context) => {
          const ordinal = index(context);
          const set = call.compilation.axisSets[ordinal ?? -1];
          if (set !== undefined) return set.evaluate(context);
          throw call.error('MDX_ARGUMENT_VALUE', `The query has no axis ${ordinal ?? 'NULL'}.`, call.nodes.index);
        },
    }),
  ],
});
