import { nonEmptyCandidates } from '../../sparse/candidates.ts';
import { defineFunction, overload, types } from '../define.ts';
import { dependenciesOfIgnoring, ignoringUnrelated } from './unrelated-dimensions.ts';

export const sum = defineFunction({
  name: 'Sum',
  summary: 'The sum of an expression over a set. Empty values are skipped, and no values give empty.',
  examples: [{ mdx: 'Sum([Time].[2024].Children, 2)', gives: '8' }],
  overloads: [
    overload({
      params: { set: types.lazySet, value: types.number.over('set').orCurrentCell() },
      returns: types.number,
      dependsOn: ({ cube }) => dependenciesOfIgnoring(cube),
      compile:
        ({ set, value }) =>
        (context) => {
          let total = 0;
          let count = 0;
          context.forEach(nonEmptyCandidates(context, ignoringUnrelated(context, set(context)), value), () => {
            const part = value(context);
            if (part === null) return;
            total += part;
            count++;
          });
          return count > 0 ? total : null;
        },
    }),
  ],
});
