/** A query in the order of its evaluation: subselects from the inside out, defaults, slicer, named sets, axes, cells. */
import { type CubeView, viewOf } from '../model/cube-view.ts';
import { byName } from '../model/look-up.ts';
import type { Model } from '../model/model.ts';
import { hierarchiesOf } from '../query/hierarchies.ts';
import { MEASURES, measure, uniqueName } from '../query/members.ts';
import type { Axis, CalculatedMember, Query, Tuple } from '../query/query.ts';
import { needsCurrent } from './adds-up.ts';
import { cellAt, type Value } from './cells.ts';
import { type Context, place, Refusal, type Scope } from './context.ts';
import { factsBehind } from './drillthrough.ts';
import { product } from './sets.ts';
import { scopeOf, shownTuples } from './subselects.ts';
import { unitedSets } from './unions.ts';

export type Answer =
  /** A tuple is its unique names joined by commas. The first axis changes fastest among the cells. */
  | { readonly kind: 'cells'; readonly axes: readonly (readonly string[])[]; readonly cells: readonly Value[] }
  /** In ascending order. */
  | { readonly kind: 'rows'; readonly rows: readonly number[] }
  | { readonly kind: 'refusal' };

/** Throws if the query is malformed, or names what the model lacks. */
export function evaluate(model: Model, query: Query): Answer {
  try {
    return answer(viewOf(model, query.cube, query.role), query);
  } catch (error) {
    if (error instanceof Refusal) return { kind: 'refusal' };
    throw error;
  }
}

function answer(view: CubeView, query: Query): Answer {
  const subselected = scopeOf(view, query);
  const unnamed = { ...subselected, slicerUnions: slicerUnions(subselected, query) };
  const start = [unnamed.defaults];
  const slicer = query.slicer ? shownTuples(unnamed, start, query.slicer) : [[]];
  const context = slicer.flatMap((tuple) => place(start, tuple));
  // An empty slicer empties every cell, but sets are still evaluated.
  const forSets = slicer.length > 0 ? context : start;
  const namedSets = new Map(query.sets?.map(({ name, set }) => [name, shownTuples(unnamed, forSets, set)]));
  const scope = { ...unnamed, namedSets };

  const filtered = query.axes.map((axis) => filter(scope, forSets, shownTuples(scope, forSets, axis.set), axis));
  const axes = filtered.map((tuples, index) => {
    if (!query.axes[index]!.isNonEmpty) return tuples;
    const others = product(filtered.toSpliced(index, 1));
    return tuples.filter((tuple) =>
      others.some((other) => cellAt(scope, place(context, [...tuple, ...other])) !== null),
    );
  });
  const cells = product(axes.toReversed()).map((tuple) => place(context, tuple));

  if (query.drillthrough) {
    const returned = byName(scope.measures, query.drillthrough);
    const rows = factsBehind(scope, cells[0] ?? [], returned).map(({ row }) => Number(row[returned.column]));
    return { kind: 'rows', rows: rows.sort((one, other) => one - other) };
  }
  return {
    kind: 'cells',
    axes: axes.map((tuples) => tuples.map((tuple) => tuple.map(uniqueName).join(', '))),
    cells: cells.map((cell) => cellAt(scope, cell)),
  };
}

/** A union that moves with the cell, as `Aggregate(Ytd())` does outside Time, is no filter but a calculation. */
function slicerUnions(scope: Scope, { slicer }: Query): CalculatedMember[] {
  const sliced = slicer ? hierarchiesOf(slicer) : [];
  return scope.calculated.filter(({ hierarchy, formula }) => {
    const moves = scope.hierarchies.some(({ name }) => name !== hierarchy && needsCurrent(scope, formula, name));
    return hierarchy !== MEASURES && sliced.includes(hierarchy) && unitedSets(formula) && !moves;
  });
}

function filter(scope: Scope, context: Context, tuples: readonly Tuple[], { filter }: Axis): readonly Tuple[] {
  if (!filter) return tuples;
  const valueAt = (tuple: Tuple) => cellAt(scope, place(context, [...tuple, measure(filter.measure)]));
  return tuples.filter((tuple) => (valueAt(tuple) ?? -Infinity) > filter.above);
}
