import { foldValues } from '../../bulk/runs.ts';
import { defineFunction, overload, types } from '../../compile/define.ts';
import { unconverted } from '../../evaluation/calc.ts';
import { CURRENT_CELL } from '../../evaluation/cell-calc.ts';
import type { Context } from '../../evaluation/context.ts';
import { factorsOf, ProductSet, sizeOf, type TupleSet } from '../../sets/tuple-set.ts';
import { followsMicrosoft } from '../../settings.ts';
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
  summary: 'The number of tuples in a set. A tuple counts as one or, with `compatibility`, as its number of members.',
  examples: [{ mdx: '[Time].[2024].Children.Count', gives: '4' }],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: types.integer,
      dependsOn: 'arguments',
      compile: ({ set }, { nodes, settings }) => {
        if (!followsMicrosoft(settings) || unconverted(nodes.set).type.kind !== 'tuple') {
          return (context) => sizeOf(context, set(context));
        }
        return (context) => set(context).toList(context).members.length;
      },
    }),
  ],
});

export const distinctCount = defineFunction({
  name: 'DistinctCount',
  summary: 'The number of different tuples in a set whose cell is not empty.',
  examples: [{ mdx: 'DistinctCount({[Time].[2024], [Time].[2024]} * {[Measures].[Revenue]})', gives: '1' }],
  overloads: [
    overload({
      params: { set: types.lazySet },
      returns: types.integer,
      dependsOn: ({ nodes }) => without(ON_CELLS, nodes.set.type.hierarchies),
      compile:
        ({ set }) =>
        (context) => {
          const factors = factorsOf(set(context)).map((each) => (each.kind === 'list' ? each.distinct() : each));
          return countNonEmpty(context, factors.length === 1 ? factors[0]! : new ProductSet(factors));
        },
    }),
  ],
});

function countNonEmpty(context: Context, set: TupleSet): number {
  return foldValues(context, set, CURRENT_CELL.evaluate, countValue, 0);
}

function countValue(total: number, value: unknown): number {
  return value === null ? total : total + 1;
}
