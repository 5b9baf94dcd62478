/** Says a view in the terms of `@cubewright/query`, which alone knows what MDX a filter, a top N or a share is. */
import {
  type CubeOutline,
  compilePivot,
  edgesInUse,
  type NestedFilter,
  type PivotQuery,
  todayOf,
} from '@cubewright/query/pivot/internal';
import type { CubeResponse } from '../../api/types.ts';
import { hierarchyOf, measureNameOf, ownNameIn } from './captions.ts';
import { partsKept } from './choices.ts';
import { mdxOfFormula } from './formulas.ts';
import { formatted } from './mdx-text.ts';
import { needsTime } from './shows.ts';
import type { EdgeName, Field, Filter, Measure, ValueTest, View } from './view.ts';

/**
 * The statement behind a view, or undefined while it has no measure.
 *
 * @throws an `MdxError` if the view names what the cube lacks, or asks what has no answer.
 */
export function toMdx(view: View, cube: CubeResponse): string | undefined {
  if (view.mdx !== undefined) return view.mdx;
  if (view.measures.length === 0) return undefined;
  return formatted(compilePivot(pivotQueryOf(view, cube), outlineOf(cube)));
}

/** The edge that each axis of the statement shows. */
export function edgesOf(view: View): EdgeName[] {
  return view.mdx === undefined ? edgesInUse(view) : ['columns', 'rows'];
}

/** The hierarchy that last year and the like move along: the first of time on an edge, or else under a filter. */
export function timeOf(view: View, cube: CubeResponse): string | undefined {
  return [...view.rows, ...view.columns, ...view.filters.filter(isFiltering)]
    .map(({ hierarchy }) => hierarchy)
    .find((name) => hierarchyOf(cube, name)?.isTime);
}

export function isFiltering({ choices, dates, text, value }: Filter): boolean {
  return choices.length > 0 || (dates ?? text ?? value) !== undefined;
}

/** Where the user is. */
export function today(): string {
  return todayOf({ timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone });
}

function pivotQueryOf(view: View, cube: CubeResponse): PivotQuery {
  const over = timeOf(view, cube);
  const measureOf = (each: Measure): PivotQuery['measures'][number] => {
    const { measure, show } = each;
    if (show === undefined) return { measure };
    const as = ownNameIn(measureNameOf(each));
    // It stays in the view, empty, until a field of time comes.
    return needsTime(show) && over === undefined ? { formula: 'NULL', as } : { measure, show, as, over };
  };
  const fieldOf = ({ sort, ...field }: Field): PivotQuery['rows'][number] => ({
    ...field,
    sort: sort?.measure === undefined ? sort : { ...sort, measure: measureNameOf({ ...sort, measure: sort.measure }) },
  });
  return {
    ...view,
    formulas: view.formulas.map(({ name, formula, format }) => ({
      as: name,
      formula: mdxOfFormula(formula, view, cube),
      format,
    })),
    measures: view.measures.map(measureOf),
    rows: view.rows.map(fieldOf),
    columns: view.columns.map(fieldOf),
    filters: view.filters.flatMap(filtersOf),
    today: today(),
  };
}

function filtersOf(filter: Filter): NestedFilter[] {
  const { hierarchy: field, choices, dates, text, value } = filter;
  return [
    ...(dates ? [{ field, ...dates }] : []),
    ...(choices.length > 0 ? [{ field, anyOf: partsKept(filter) }] : []),
    ...(text ? [{ field: text.level, [text.test]: text.text }] : []),
    ...(value ? [{ field: value.level, measure: value.measure, ...boundsOf(value) }] : []),
  ];
}

function boundsOf({ test, bound, upper }: ValueTest): NestedFilter {
  return test === 'between' ? { gte: bound, lte: upper } : { [test]: bound };
}

function outlineOf({ name, measures, hierarchies }: CubeResponse): CubeOutline {
  return {
    name,
    measures,
    hierarchies: hierarchies.map(({ levels, ...hierarchy }) => ({
      ...hierarchy,
      isWholeByDefault: hierarchy.defaultPath === undefined,
      levels:
        levels.length === 0
          ? [{ ...hierarchy, isAll: true, isRagged: false, isParentChild: false }]
          : levels.map((level) => ({ ...level, isAll: false, isRagged: level.isRagged === true })),
    })),
  };
}
