/** A view's filters, top N and sorts in words, for its chips, charts and files. */
import { relativeRange } from '@cubewright/query/pivot/internal';
import type { CubeResponse } from '../../api/types.ts';
import { locale } from '../api/locale.ts';
import { captionOf, hierarchyOf, measureCaptionOf, ownNameIn } from './captions.ts';
import { fullNameOf } from './member-names.ts';
import { fieldFor } from './place.ts';
import { isFiltering, today } from './to-mdx.ts';
import type { Choice, Dates, Field, Filter, Sort, TextTest, Top, ValueTest, View } from './view.ts';

export interface FilterInWords {
  /** The caption of a hierarchy. */
  readonly field: string;
  readonly text: string;
}

export const TEXT_TESTS: Readonly<Record<TextTest['test'], string>> = {
  contains: 'contains',
  startsWith: 'starts with',
  endsWith: 'ends with',
};

export const VALUE_TESTS: Readonly<Record<ValueTest['test'], string>> = {
  gt: 'above',
  gte: 'at least',
  lt: 'below',
  lte: 'at most',
  between: 'between',
  eq: 'equal to',
  ne: 'other than',
};

/** All that keeps a view from showing every fact: its filters, the defaults that slice it, and its top N. */
export function filtersInWords(view: View, cube: CubeResponse): FilterInWords[] {
  const said = (hierarchy: string, text: string): FilterInWords => ({ field: captionOf(cube, hierarchy), text });
  return [
    ...view.filters.filter(isFiltering).map((filter) => said(filter.hierarchy, describeFilter(filter, view, cube))),
    ...slicingDefaults(view, cube).map((hierarchy) => said(hierarchy, describeUnfiltered(hierarchy, view, cube))),
    ...[...view.rows, ...view.columns].flatMap((field) =>
      field.top ? said(field.hierarchy, describeTop(field.top, field, cube)) : [],
    ),
  ];
}

/** The hierarchies of which the view shows only the default member, as it says nothing of them. */
export function slicingDefaults(view: View, cube: CubeResponse): string[] {
  const isFiltered = (name: string): boolean =>
    view.filters.some((each) => each.hierarchy === name && isFiltering(each));
  return cube.hierarchies
    .filter(({ uniqueName, defaultPath }) => defaultPath && !fieldFor(view, uniqueName) && !isFiltered(uniqueName))
    .map(({ uniqueName }) => uniqueName);
}

/** What is shown of a hierarchy when nothing is filtered out of it. */
export function describeUnfiltered(hierarchy: string, view: View, cube: CubeResponse): string {
  const path = fieldFor(view, hierarchy) ? undefined : hierarchyOf(cube, hierarchy)?.defaultPath;
  return path ? `${fullNameOf(path.length - 1, path)} (default)` : 'All';
}

/** `most` members of each list are named, and the others counted. */
export function describeFilter(filter: Filter, view: View, cube: CubeResponse, most = Infinity): string {
  const { choices, dates, text, value } = filter;
  const parts = [
    choices.length > 0 && describeTicks(filter, most),
    dates && describeDates(dates),
    text && `${captionOf(cube, text.level)} ${TEXT_TESTS[text.test]} “${text.text}”`,
    value && describeValue(value, cube),
  ];
  return parts.filter(Boolean).join('; ') || describeUnfiltered(filter.hierarchy, view, cube);
}

function describeDates({ range, ...fixed }: Dates): string {
  const { from, to } = range === undefined ? fixed : relativeRange('range', range, today());
  const format = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  if (from === undefined) return `until ${format.format(new Date(to!))}`;
  if (to === undefined) return `from ${format.format(new Date(from))}`;
  const days = format.formatRange(new Date(from), new Date(to));
  return range === undefined ? days : `${range} (${days})`;
}

/** What a field's chip says after its hierarchy: `Region – Country, top 5 Country by Units, sorted by name`. */
export function describeField(field: Field, cube: CubeResponse): string {
  const { hierarchy, levels, namedSet, calculated, top, sort } = field;
  const ends = namedSet === undefined ? [...new Set([...levels.slice(0, 1), ...levels.slice(-1)])] : [namedSet];
  const range = ends.map((name) => captionOf(cube, name)).join(' – ');
  const isRangeRanked = top !== undefined && ends.length === 1 && (top.level ?? ends[0]) === ends[0];
  const parts = [
    range !== captionOf(cube, hierarchy) && !isRangeRanked && range,
    top && describeTop(top, field, cube),
    sort && `sorted ${describeSort(sort, cube)}`,
    ...(calculated.length > 2
      ? [`${calculated.length} calculations`]
      : calculated.map((name) => captionOf(cube, name))),
  ];
  return parts.filter(Boolean).join(', ');
}

/** `top 5 Product by Revenue`. */
function describeTop(top: Top, { levels, namedSet }: Field, cube: CubeResponse): string {
  const ranked = captionOf(cube, top.level ?? namedSet ?? levels[0]!);
  const generation = top.generation === undefined ? '' : ` of generation ${top.generation}`;
  return `${top.bottom ? 'bottom' : 'top'} ${top.count} ${ranked}${generation} by ${captionOf(cube, top.measure)}`;
}

/** `by Revenue in 2023`. */
export function describeSort({ measure, show, at }: Sort, cube: CubeResponse): string {
  if (measure === undefined) return 'by name';
  const place = at.map(({ member, caption }) => caption ?? ownNameIn(member)).join(' / ');
  return `by ${measureCaptionOf(cube, { measure, show })}${place && ` in ${place}`}`;
}

function describeTicks({ choices, exceptions, exclude }: Filter, most: number): string {
  const listed = (list: readonly Choice[]): string => {
    const named = list.slice(0, most).map(({ caption }) => caption);
    return named.join(', ') + (list.length > most ? ` +${list.length - most}` : '');
  };
  const but = exceptions.length === 0 ? '' : ` ${exclude ? 'except' : 'without'} ${listed(exceptions)}`;
  return `${exclude ? 'not ' : ''}${listed(choices)}${but}`;
}

function describeValue({ level, measure, test, bound, upper }: ValueTest, cube: CubeResponse): string {
  const bounds = (test === 'between' && upper !== undefined ? [bound, upper] : [bound]).map((each) =>
    each.toLocaleString(locale, { maximumFractionDigits: 20 }),
  );
  return `${captionOf(cube, level)} with ${captionOf(cube, measure)} ${VALUE_TESTS[test]} ${bounds.join(' and ')}`;
}
