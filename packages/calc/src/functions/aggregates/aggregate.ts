import { defineFunction, overload, types } from '../../compile/define.ts';
import { type Calc, unconverted } from '../../evaluation/calc.ts';
import { aggregateOver } from '../../totals/aggregation.ts';
import { dependenciesOfIgnoring, ignoringUnrelated } from '../../totals/unrelated.ts';
import { onCurrent } from '../../typing/dependencies.ts';

export const aggregate = defineFunction({
  name: 'Aggregate',
  traits: { isAggregate: true },
  summary:
    'A measure over a set, by its own aggregator. A distinct count, an average or a ratio is computed from the facts ' +
    'of the whole set. Any other expression takes the aggregator of the current measure.',
  examples: [
    {
      mdx: 'Aggregate([Time].[2024].Children, [Measures].[Customers]) = ([Time].[2024], [Measures].[Customers])',
      gives: 'TRUE',
    },
  ],
  overloads: [
    overload({
      params: { set: types.lazySet, value: types.value.over('set').orCurrentCell() },
      returns: types.value,
      dependsOn: ({ nodes, cube, execution }) =>
        isStoredMeasure(nodes.value) ? dependenciesOfIgnoring(execution) : onCurrent(cube.measuresHierarchy),
      composition: ({ set }, { nodes }) => ({ kind: 'total', set, operand: nodes.value }),
      compile: ({ set, value }, { nodes, span }) => {
        const operand = { node: nodes.value, value, span };
        return (context) => aggregateOver(context, ignoringUnrelated(context, set(context)), operand);
      },
    }),
  ],
});

function isStoredMeasure(node: Calc): boolean {
  const { element } = unconverted(node);
  return element?.kind === 'member' && element.nature === 'measure';
}
