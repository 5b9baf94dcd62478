import { foldValues } from '../../bulk/runs.ts';
import { defineFunction, overload, types } from '../../compile/define.ts';
import { dependenciesOfIgnoring, ignoringUnrelated } from '../../totals/unrelated.ts';
import { without } from '../../typing/dependencies.ts';
import { sumOf } from './moments.ts';
import { runningTotal } from './running-total.ts';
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
      compile: ({ set, value }, { nodes, execution }) =>
        runningTotal(
          (context) => ignoringUnrelated(context, set(context)),
          (context, tuples, start) => foldValues(context, tuples, value, add, start),
          without(nodes.value.dependencies, nodes.set.type.hierarchies),
          execution,
        ),
    }),
  ],
});

function add(total: number | null, part: number | null): number | null {
  return part === null ? total : (total ?? 0) + part;
}
