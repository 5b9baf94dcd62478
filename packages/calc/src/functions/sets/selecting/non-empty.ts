import { defineFunction, overload, sameAs, types } from '../../../compile/define.ts';
import type { Calc, Evaluate } from '../../../evaluation/calc.ts';
import type { Context } from '../../../evaluation/context.ts';
import { hierarchiesOfSet } from '../../../sets/hierarchy-checks.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { candidates } from '../../../sparse/candidates.ts';
import { type Dependencies, ON_CELLS, without } from '../../../typing/dependencies.ts';
import { product, productType } from '../combining/crossjoin.ts';
import { keepWhere, tuplesWhere } from './filter.ts';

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
  summary: 'The tuples of a crossjoin that have data for any of the stored measures that the query uses.',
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
      compile: ({ first, second }, { compilation, span }) => {
        let hasData: Evaluate<boolean> | undefined;
        return (context) => {
          const set = product([first(context), second(context)], span);
          if (hierarchiesOfSet(set).some(({ slot }) => slot === 0)) return tuplesWhere(context, set, hasValue);

          // Not before now is the whole query compiled, and its measures known.
          if (hasData === undefined) {
            const measures = [...compilation.reached].filter((member) => member.nature === 'measure');
            const hasAny: Evaluate<boolean> = (inner) => measures.some((measure) => inner.valueAt(measure) !== null);
            hasData = measures.length > 0 ? hasAny : hasValue;
          }
          return tuplesWhere(context, set, hasData);
        };
      },
    }),
  ],
});

function onCellsOver(sets: readonly (Calc | undefined)[]): Dependencies {
  return without(
    ON_CELLS,
    sets.flatMap((set) => set?.type.hierarchies ?? []),
  );
}

function hasValue(context: Context): boolean {
  return context.cellValue() !== null;
}

function nonEmptyAcross(context: Context, set: TupleSet, across: TupleSet): TupleList {
  const list = candidates(context, set, hasValue, [across]);
  if (list.size === 0) return list;
  const others = across.toList(context);
  return keepWhere(context, list, () => {
    for (let index = 0; index < others.size; index++) {
      context.budget.step();
      if (context.valueAtTuple(others.tuple(index)) !== null) return true;
    }
    return false;
  });
}
