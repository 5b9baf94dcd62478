import { foldValues } from '../../bulk/runs.ts';
import { defineFunction, overload, types } from '../../compile/define.ts';
import { CURRENT_CELL } from '../../evaluation/cell-calc.ts';
import type { Context } from '../../evaluation/context.ts';
import { sizeOf, type TupleSet } from '../../sets/tuple-set.ts';
import { NO_DEPENDENCIES, ON_CELLS, without } from '../../typing/dependencies.ts';

export const count = defineFunction({
  name: 'Count',
  traits: { inheritsFormat: true },
  summary: 'The number of tuples in a set. With EXCLUDEEMPTY, of those whose cell is not empty.',
  examples: [{ mdx: 'Count([Time].[2024].Children * {[Measures].[Revenue], [Measures].[Cost]})', gives: '8' }],
  overloads: [
    overload({
      params: { set: types.lazySet, flag: types.symbol('INCLUDEEMPTY', 'EXCLUDEEMPTY').optional() },
      returns: types.integer,
      dependsOn: ({ nodes: { set, flag } }) =>
        flag?.literal === 'EXCLUDEEMPTY' ? without(ON_CELLS, set.type.hierarchies) : NO_DEPENDENCIES,
      compile: ({ set, flag }) => {
        const countOf = flag === 'EXCLUDEEMPTY' ? countNonEmpty : sizeOf;
        return (context) => countOf(context, set(context));
      },
    }),
  ],
});

export const countProperty = defineFunction({
  name: 'Count',
  syntax: 'property',
  traits: { inheritsFormat: true },
  summary: 'The number of tuples in a set.',
  examples: [{ mdx: '[Time].[2024].Children.Count', gives: '4' }],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: types.integer,
      dependsOn: 'arguments',
      compile:
        ({ set }) =>
        (context) =>
          sizeOf(context, set(context)),
    }),
  ],
});

function countNonEmpty(context: Context, set: TupleSet): number {
  return foldValues(context, set, CURRENT_CELL.evaluate, countValue, 0);
}

function countValue(total: number, value: unknown): number {
  return value === null ? total : total + 1;
}
