import { foldValues } from '../../bulk/runs.ts';
import { defineFunction, overload, types } from '../../compile/define.ts';
import { dependenciesOfIgnoring, ignoringUnrelated } from '../../totals/unrelated.ts';
import { sumOf } from './moments.ts';
import { statisticRule } from './statistic-rule.ts';

export const sum = defineFunction({
  name: 'Sum',
  summary: 'The sum of an expression over a set. Empty values are skipped, and no values give empty.',
  examples: [{ mdx: 'Sum([Time].[2024].Children, 2)', gives: '8' }],
  overloads: [
    overload({
      params: { set: types.lazySet, value: types.number.over('set').orCurrentCell() },
      returns: types.number,
      dependsOn: ({ execution }) => dependenciesOfIgnoring(execution),
      composition: ({ set }, { nodes }) => ({ kind: 'total', set, operand: nodes.value, addsCells: true }),
      stripRule: ({ set }, call) => statisticRule(set, call, sumOf),
      compile:
        ({ set, value }) =>
        (context) => {
          const related = ignoringUnrelated(context, set(context));
          return foldValues(context, related, value, add, null);
        },
    }),
  ],
});

function add(total: number | null, part: number | null): number | null {
  return part === null ? total : (total ?? 0) + part;
}
