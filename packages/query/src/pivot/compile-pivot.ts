/**
 * A pivot is one statement, with its totals among its rows and columns:
 *
 *     SELECT NON EMPTY {[Time].[Year].Members, {[Time].[All Time]}} * {[Measures].[Revenue]} ON COLUMNS,
 *       NON EMPTY {DrilldownMember([Store].[Region].Members, {[Store].[Europe]}, RECURSIVE), {[Store].[All Stores]}} ON ROWS
 *     FROM [Sales] WHERE {[Channel].[Online]}
 */
import { Filters } from '../compile/filters.ts';
import { Measures } from '../compile/measures.ts';
import { hierarchiesOf } from '../compile/sets.ts';
import type { AnyShownMeasure } from '../compile/shows.ts';
import type { CubeOutline } from '../names/cube-outline.ts';
import { Edges } from './edges.ts';
import type { EdgeName, PivotQuery } from './pivot-query.ts';
import { ShownInPivot } from './shown-in-pivot.ts';

export function compilePivot(query: PivotQuery, cube: CubeOutline): string {
  const filters = new Filters(cube, query.filters, query.today);
  const measures = new Measures(cube);
  const edges = new Edges(query, cube, measures.valueNamed);
  const fields = [...edges.rows, ...edges.columns];
  const against = (measure: AnyShownMeasure, place: string): ShownInPivot =>
    new ShownInPivot(measure, place, { cube, filters, by: fields, rows: fields }, edges);

  for (const formula of query.formulas) measures.add(formula, formula.as, against);
  // A running total follows the order of its field, which may go by any of the others.
  const isRunning = (measure: object): number => Number('show' in measure && measure.show === 'running-total');
  const names = new Map<object, string>();
  for (const measure of query.measures.toSorted((a, b) => isRunning(a) - isRunning(b))) {
    measures.add(measure, measure.as ?? 'measures', against);
    names.set(measure, measures.columns.at(-1)!.uniqueName);
  }

  const axes = edgesInUse(query).map((edge, index) => {
    const shown = query.measuresOn === edge && `{${query.measures.map((each) => names.get(each)).join(', ')}}`;
    const set = [edges.tuplesOf(edges[edge]), shown].filter(Boolean).join(' * ');
    const nonEmpty = query.hideEmpty && edges[edge].length > 0 ? 'NON EMPTY ' : '';
    return `${nonEmpty}${set} ON ${index === 0 ? 'COLUMNS' : 'ROWS'}`;
  });
  const offAxes = filters.hierarchies.filter((hierarchy) => !hierarchiesOf(fields).includes(hierarchy));
  const clauses = [
    measures.formulas.length > 0 && `WITH ${measures.formulas.join('\n')}`,
    `SELECT ${axes.join(', ')}`,
    ...filters.clauses(offAxes, measures.valueNamed),
  ];
  return clauses.filter(Boolean).join('\n');
}

/** The edge that each axis of the statement shows. MDX has no rows without columns, so lone rows take axis 0. */
export function edgesInUse(query: Pick<PivotQuery, 'measuresOn'> & Record<EdgeName, readonly unknown[]>): EdgeName[] {
  return (['columns', 'rows'] as const).filter((edge) => query[edge].length > 0 || query.measuresOn === edge);
}
