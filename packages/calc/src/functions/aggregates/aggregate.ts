import type { CellValue } from '@cubewright/udf-sdk';
import { foldValues } from '../../bulk/runs.ts';
import { type Calc, type Evaluate, unconverted } from '../../compile/calc.ts';
import { onCurrent } from '../../compile/dependencies.ts';
import type { Context } from '../../evaluation/context.ts';
import { COMBINERS, valueOverSet } from '../../evaluation/roll-up.ts';
import { combinationOf } from '../../model/aggregators.ts';
import type { Measure } from '../../model/measure.ts';
import type { TupleSet } from '../../sets/tuple-set.ts';
import { defineFunction, overload, types } from '../define.ts';
import { dependenciesOfIgnoring, ignoringUnrelated } from './unrelated-dimensions.ts';

export const aggregate = defineFunction({
  name: 'Aggregate',
  traits: { isAggregate: true },
  summary:
    'A measure over a set, by its own aggregator: a distinct count or an average is computed again from the facts. ' +
    'Any other expression takes the aggregator of the current measure.',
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
      dependsOn: ({ nodes, cube }) =>
        storedMeasure(nodes.value) ? dependenciesOfIgnoring(cube) : onCurrent(cube.measuresHierarchy),
      compile: ({ set, value }, call) => {
        const named = storedMeasure(call.nodes.value);
        return (context) => {
          const measure = named ?? context.members[0]!.detail?.measure;
          if (measure !== undefined) {
            return aggregateOver(context, ignoringUnrelated(context, set(context)), measure, value);
          }
          const message = `Aggregate needs a stored measure, and ${context.members[0]!.uniqueName} is not one.`;
          throw call.error('MDX_NO_AGGREGATOR', `${message} Give that measure the higher SOLVE_ORDER.`);
        };
      },
    }),
  ],
});

function storedMeasure(node: Calc): Measure | undefined {
  const { element } = unconverted(node);
  return element?.kind === 'member' ? element.detail?.measure : undefined;
}

export function aggregateOver(
  context: Context,
  set: TupleSet,
  measure: Measure,
  value: Evaluate<CellValue>,
): CellValue {
  const combination = combinationOf(measure.rule, context.statement.cube.hierarchies);
  if (combination === undefined) return valueOverSet(context, set.toList(context), value);
  return foldValues(context, set, value, COMBINERS[combination], null);
}
