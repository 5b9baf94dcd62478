import { countByCensus, foldValues } from '../../bulk/runs.ts';
import type { CallSite } from '../../compile/call-site.ts';
import { defineFunction, overload, types } from '../../compile/define.ts';
import { type Calc, type Evaluate, unconverted } from '../../evaluation/calc.ts';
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
      compile: ({ set, flag }, call) =>
        flag === 'EXCLUDEEMPTY' ? (context) => countNonEmpty(context, set(context)) : compileSize(set, call),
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
      compile: ({ set }, call) => {
        const isOfTuple = followsMicrosoft(call.settings) && unconverted(call.nodes.set).type.kind === 'tuple';
        if (!isOfTuple) return compileSize(set, call);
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

/** To count what a `Filter` keeps of a level takes neither the members' names nor their order. */
function compileSize(set: Evaluate<TupleSet>, call: CallSite<{ readonly set: Calc }>): Evaluate<number> {
  const size: Evaluate<number> = (context) => sizeOf(context, set(context));
  const { traits, args } = unconverted(call.nodes.set);
  const [filtered, condition] = args;
  const isOfFixedSet = traits?.isFilter && filtered!.dependencies.slots === 0n && !filtered!.dependencies.isVolatile;
  if (!isOfFixedSet || call.settings.maxIterations > 0) return size;

  const whole = call.closureOf(filtered!, types.lazySet) as Evaluate<TupleSet>;
  return (context) => countByCensus(context, whole(context), condition!) ?? size(context);
}

function countNonEmpty(context: Context, set: TupleSet): number {
  return foldValues(context, set, CURRENT_CELL.evaluate, countValue, 0);
}

function countValue(total: number, value: unknown): number {
  return value === null ? total : total + 1;
}
