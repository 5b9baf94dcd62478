import type { CallSite } from '../../../compile/call-site.ts';
import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Calc, Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import { distinctColumns } from '../../../facts/tuple-union.ts';
import type { Hierarchy } from '../../../model/hierarchy.ts';
import type { Member } from '../../../model/member.ts';
import { hierarchiesOfSet } from '../../../sets/hierarchy-checks.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { ProductSet, type TupleSet } from '../../../sets/tuple-set.ts';
import { candidates } from '../../../sparse/candidates.ts';
import { type Dependencies, ON_CELLS, without } from '../../../typing/dependencies.ts';
import { product, productType } from '../combining/crossjoin.ts';
import { keepWhere, tuplesWhere } from './filter.ts';
import { movedHierarchies } from './moved-hierarchies.ts';

export const nonEmpty = defineFunction({
  name: 'NonEmpty',
  summary: 'The tuples of a set whose cell is not empty, beside at least one tuple of a second set if one is given.',
  examples: [
    {
      mdx: 'NonEmpty({[Time].[2023], [Time].[2024]}, {[Measures].[Revenue]})',
      gives: '{[Time].[2023], [Time].[2024]}',
    },
  ],
  overloads: [
    overload({
      params: { set: types.lazySet, across: types.lazySet.optional() },
      returns: sameAs('set'),
      dependsOn: ({ nodes }) => onCellsOver([nodes.set, nodes.across]),
      compile:
        ({ set, across }) =>
        (context) =>
          across === undefined
            ? tuplesWhere(context, set(context), hasValue)
            : nonEmptyAcross(context, set(context), across(context)),
    }),
  ],
});

export const nonEmptyCrossJoin = defineFunction({
  name: 'NonEmptyCrossJoin',
  summary:
    'The tuples of a crossjoin that have data for any of the stored measures that the query uses. On a hierarchy ' +
    'that one of its calculated measures moves along, as with PrevMember, data at any member will do.',
  examples: [
    {
      mdx: 'NonEmptyCrossJoin({[Time].[2024]}, {[Product].[Guitars]})',
      gives: '{([Time].[2024], [Product].[Guitars])}',
    },
  ],
  overloads: [
    overload({
      params: { first: types.lazySet, second: types.lazySet },
      returns: types.set,
      resultType: ({ nodes, span }) => productType([nodes.first, nodes.second], span),
      dependsOn: ({ nodes }) => onCellsOver([nodes.first, nodes.second]),
      compile: ({ first, second }, call) => withData([first, second], call),
    }),
    overload({
      params: {
        first: types.lazySet,
        second: types.lazySet,
        more: types.any.many().doc('Further sets, and last perhaps a number: how many of the sets the result keeps.'),
      },
      returns: types.set,
      appliesTo: (args) => args.length > 2,
      resultType: (call) => productType(setsOf(call).slice(0, keptCountOf(call)), call.span),
      dependsOn: (call) => onCellsOver(setsOf(call)),
      compile: (_, call) => {
        const nodes = setsOf(call);
        const sets = nodes.map(({ evaluate }) => evaluate as Evaluate<TupleSet>);
        const whole = withData(sets, call);
        const kept = sets.slice(0, keptCountOf(call));
        if (kept.length === sets.length) return whole;
        return (context) => {
          const list = whole(context).toList(context);
          const width = kept.reduce((sum, set) => sum + hierarchiesOfSet(set(context)).length, 0);
          return list.size === 0 ? list : distinctColumns(list, [...Array(width).keys()]);
        };
      },
    }),
  ],
});

type ManySets = CallSite<{ readonly first: Calc; readonly second: Calc; readonly more: readonly Calc[] }>;

function keptCountOf(call: ManySets): number | undefined {
  const last = call.nodes.more.at(-1)!;
  const count = last.literal;
  if (typeof count !== 'number') return undefined;
  const most = call.nodes.more.length + 1;
  if (Number.isInteger(count) && count >= 1 && count <= most) return count;
  throw call.error('MDX_ARGUMENT_VALUE', `NonEmptyCrossJoin can keep from 1 to ${most} sets, not ${count}.`, last);
}

function setsOf(call: ManySets): Calc[] {
  const { first, second, more } = call.nodes;
  const further = keptCountOf(call) === undefined ? more : more.slice(0, -1);
  return [first, second, ...further.map((node) => call.convert(node, types.lazySet))];
}

function withData(sets: readonly Evaluate<TupleSet>[], { compilation, span }: CallSite<unknown>): Evaluate<TupleSet> {
  let test: { hasData: Evaluate<boolean>; lagged: readonly Hierarchy[] } | undefined;
  return (context) => {
    const set = product(
      context,
      sets.map((each) => each(context)),
      span,
    );
    if (hierarchiesOfSet(set).some(({ slot }) => slot === 0)) return tuplesWhere(context, set, hasValue);

    // Not before now is the whole query compiled, and its measures known.
    if (test === undefined) {
      const measures = [...compilation.reached].filter(({ isMeasure }) => isMeasure);
      const { moved, lagged } = movedHierarchies(measures);
      test = { hasData: testForData(measures, moved), lagged };
    }
    if (test.lagged.some((hierarchy) => hierarchiesOfSet(set).includes(hierarchy))) {
      const message =
        'As in Mondrian, NonEmptyCrossJoin leaves out a tuple whose only values come through Lag or Lead. ' +
        'Use NonEmpty, or PrevMember or ParallelPeriod in the measure.';
      context.execution.warn({ code: 'MDX_LAGGED_ROWS_LOST', message, span });
    }
    return tuplesWhere(context, set, test.hasData);
  };
}

export function hasAnyOf(measures: readonly Member[]): Evaluate<boolean> {
  return (context) => measures.some((measure) => context.valueAt(measure) !== null);
}

function testForData(measures: readonly Member[], moved: readonly Hierarchy[]): Evaluate<boolean> {
  const stored = measures.filter(({ nature }) => nature === 'measure');
  if (stored.length === 0) return hasValue;
  const hasFacts = hasAnyOf(stored);
  if (moved.length === 0) return hasFacts;

  const hasFactsAnywhere: Evaluate<boolean> = (context) => {
    const { navigator } = context;
    const roots = new ProductSet(moved.map((each) => navigator.listOf(navigator.roots(each))));
    return context.evaluateEach(roots.toList(context), hasFacts).includes(true);
  };
  // A role may withhold the total of a root, and not those below it.
  return (context) => context.asFormula(hasFactsAnywhere) || hasFacts(context);
}

function onCellsOver(sets: readonly (Calc | undefined)[]): Dependencies {
  return without(
    ON_CELLS,
    sets.flatMap((set) => set?.type.hierarchies ?? []),
  );
}

function hasValue(context: Context): boolean {
  return context.cellValue() !== null;
}

export function nonEmptyAcross(context: Context, set: TupleSet, across: TupleSet, hasData = hasValue): TupleList {
  const list = candidates(context, set, hasData, [across]);
  if (list.size === 0) return list;
  const others = across.toList(context);
  return keepWhere(context, list, () => {
    for (let index = 0; index < others.size; index++) {
      context.budget.step();
      if (context.evaluateAt(others.tuple(index), hasData)) return true;
    }
    return false;
  });
}
