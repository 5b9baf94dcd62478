import { hasStoredMembers } from '@cubewright/query/pivot/internal';
import type { CubeResponse } from '../../api/types.ts';
import { hierarchyOf, measureNameOf } from './captions.ts';
import type { EdgeName, Field, Filter, Measure, Top, View } from './view.ts';

export type Shelf = EdgeName | 'measures' | 'filters';

/** What can be put on a shelf. A hierarchy with nothing more is its field as it stands, or its top level. */
export type Item = Measure | HierarchyItem;

export interface HierarchyItem {
  readonly hierarchy: string;
  readonly level?: string;
  readonly namedSet?: string;
  /** Calculated members, which join whatever the view has of the hierarchy. */
  readonly calculated?: readonly string[];
}

export interface Placement {
  readonly item: Item;
  readonly shelf: Shelf;
  /** The position among what is on the shelf now; the end by default. */
  readonly index?: number;
}

export function fieldOf({ hierarchy, level, namedSet, calculated = [] }: HierarchyItem): Field {
  const levels = level === undefined ? [] : [level];
  return { hierarchy, levels, namedSet, calculated: [...calculated], expanded: [], collapsed: [] };
}

export function filterFor(view: View, hierarchy: string): Filter {
  const filter = view.filters.find((each) => each.hierarchy === hierarchy);
  return filter ?? { hierarchy, choices: [], exceptions: [], exclude: false };
}

export function fieldFor(view: View, hierarchy: string): Field | undefined {
  return [...view.rows, ...view.columns].find((field) => field.hierarchy === hierarchy);
}

export function accepts(shelf: Shelf, item: Item): boolean {
  if ('measure' in item) return shelf !== 'filters';
  return shelf === 'filters' ? (item.namedSet ?? item.calculated) === undefined : shelf !== 'measures';
}

/** A filter leaves its hierarchy's field where it is. A measure put on an edge takes the others with it. */
export function place(view: View, cube: CubeResponse, { item, shelf, index }: Placement): View {
  if (!accepts(shelf, item)) return view;
  if ('measure' in item) {
    const isSame = (other: Measure): boolean => measureNameOf(other) === measureNameOf(item);
    const measure = view.measures.find(isSame) ?? item;
    if (shelf === 'measures') return { ...view, measures: inserted(view.measures, measure, isSame, index) };
    const measures = view.measures.some(isSame) ? view.measures : [...view.measures, measure];
    return { ...view, measures, measuresOn: shelf as EdgeName };
  }

  const { hierarchy } = item;
  const isSame = (other: { hierarchy: string }): boolean => other.hierarchy === hierarchy;
  if (shelf === 'filters')
    return { ...view, filters: inserted(view.filters, filterFor(view, hierarchy), isSame, index) };
  const edge = shelf as EdgeName;
  const field = fieldAfter(fieldFor(view, hierarchy), item, cube);
  return tidied({ ...withoutField(view, hierarchy), [edge]: inserted(view[edge], field, isSame, index) });
}

export function isInView(view: View, item: Item): boolean {
  if ('measure' in item) return view.measures.some(({ measure }) => measure === item.measure);
  const field = fieldFor(view, item.hierarchy);
  if (field === undefined) return false;
  if (item.calculated !== undefined) return item.calculated.every((name) => field.calculated.includes(name));
  if (item.namedSet !== undefined) return field.namedSet === item.namedSet;
  return item.level === undefined ? hasStoredMembers(field) : field.levels.includes(item.level);
}

/** What a click in the tree does. A level joins those of its hierarchy that are shown, with any that lie between. */
export function toggle(view: View, cube: CubeResponse, item: Item): View {
  if ('measure' in item) {
    const shown = view.measures.filter(({ measure }) => measure === item.measure);
    if (shown.length === 0) return place(view, cube, { item, shelf: 'measures' });
    return shown.reduce((rest, measure) => remove(rest, 'measures', measureNameOf(measure)), view);
  }
  const { hierarchy, level, calculated } = item;
  const field = fieldFor(view, hierarchy);
  if (field === undefined) {
    const { isTime, levels } = hierarchyOf(cube, hierarchy) ?? {};
    const goesAcross = (isTime || levels?.length === 0) && view.rows.length > 0;
    return place(view, cube, { item, shelf: goesAcross ? 'columns' : 'rows' });
  }

  if (isInView(view, item)) {
    const at = level === undefined ? -1 : field.levels.indexOf(level);
    if (at >= 0 && field.levels.length > 1) {
      return changeField(view, hierarchy, showing(field, at === 0 ? field.levels.slice(1) : field.levels.slice(0, at)));
    }
    const rest = calculated
      ? { ...field, calculated: field.calculated.filter((name) => !calculated.includes(name)) }
      : fieldOf({ hierarchy, calculated: field.calculated });
    const isEmpty = !hasStoredMembers(rest) && rest.calculated.length === 0;
    return isEmpty ? remove(view, 'rows', hierarchy) : withField(view, rest);
  }
  if (level === undefined || field.levels.length === 0) return withField(view, fieldAfter(field, item, cube));
  const all = levelsOf(cube, hierarchy);
  const ends = [...field.levels, level].map((name) => all.indexOf(name)).filter((at) => at >= 0);
  return changeField(view, hierarchy, showing(field, all.slice(Math.min(...ends), Math.max(...ends) + 1)));
}

/** `name` is that of a measure as it is shown, or of a field's or a filter's hierarchy. */
export function remove(view: View, shelf: Shelf, name: string): View {
  if (shelf === 'filters') return { ...view, filters: view.filters.filter(({ hierarchy }) => hierarchy !== name) };
  return shelf === 'measures' ? changeMeasure(view, name, undefined) : tidied(withoutField(view, name));
}

/** Puts a measure in the place of the one that is shown as `name`, or none. A sort by that one goes with it. */
export function changeMeasure(view: View, name: string, next: Measure | undefined): View {
  const measures = view.measures.flatMap((each) => {
    if (measureNameOf(each) === name) return next ?? [];
    return next && measureNameOf(each) === measureNameOf(next) ? [] : each;
  });
  const resorted = (field: Field): Field => {
    const { sort } = field;
    if (sort?.measure === undefined || measureNameOf({ ...sort, measure: sort.measure }) !== name) return field;
    return { ...field, sort: next && { ...sort, ...sortableOf(next) } };
  };
  return { ...view, measures, rows: view.rows.map(resorted), columns: view.columns.map(resorted) };
}

/** What a sort by a measure's column goes by. A running total follows the order, and so cannot give it. */
export function sortableOf({ measure, show }: Measure): Pick<Measure, 'measure' | 'show'> {
  return { measure, show: show === 'running-total' ? undefined : show };
}

export function changeField(view: View, hierarchy: string, change: Partial<Field>): View {
  return withField(view, { ...fieldFor(view, hierarchy)!, ...change });
}

/** A top N of a level that the field does not list would change nothing, so the field goes to that level. */
export function withTop(view: View, hierarchy: string, top: Top, isListed: boolean): View {
  return changeField(view, hierarchy, isListed ? { top } : { top, levels: [top.level!], expanded: [], collapsed: [] });
}

export function withFilter(view: View, filter: Filter): View {
  const index = view.filters.findIndex(({ hierarchy }) => hierarchy === filter.hierarchy);
  return { ...view, filters: index < 0 ? [...view.filters, filter] : view.filters.with(index, filter) };
}

function withField(view: View, next: Field): View {
  const changed = (field: Field): Field => (field.hierarchy === next.hierarchy ? next : field);
  return { ...view, rows: view.rows.map(changed), columns: view.columns.map(changed) };
}

/** A top N stays with the level that it ranks, and goes if that does. */
function showing({ top, levels: before }: Field, levels: string[]): Partial<Field> {
  const level = top?.level ?? before[0]!;
  return { levels, expanded: [], collapsed: [], top: top && levels.includes(level) ? { ...top, level } : undefined };
}

export function opposite(edge: EdgeName): EdgeName {
  return edge === 'rows' ? 'columns' : 'rows';
}

export function swapEdges(view: View): View {
  return { ...view, rows: view.columns, columns: view.rows, measuresOn: opposite(view.measuresOn) };
}

function fieldAfter(field: Field | undefined, item: HierarchyItem, cube: CubeResponse): Field {
  const calculated = [...new Set([...(field?.calculated ?? []), ...(item.calculated ?? [])])];
  if (item.calculated !== undefined) return { ...(field ?? fieldOf(item)), calculated };
  if (item.level !== undefined || item.namedSet !== undefined) return fieldOf({ ...item, calculated });
  if (field !== undefined && hasStoredMembers(field)) return field;
  return fieldOf({ ...item, calculated, level: levelsOf(cube, item.hierarchy)[0] });
}

function levelsOf(cube: CubeResponse, hierarchy: string): string[] {
  return hierarchyOf(cube, hierarchy)?.levels.map(({ uniqueName }) => uniqueName) ?? [];
}

function withoutField(view: View, hierarchy: string): View {
  const isOther = (field: Field): boolean => field.hierarchy !== hierarchy;
  return { ...view, rows: view.rows.filter(isOther), columns: view.columns.filter(isOther) };
}

/** A sort at a heading that has left the opposite edge goes by the measure's total instead. */
function tidied(view: View): View {
  const tidy = (edge: EdgeName): Field[] =>
    view[edge].map((field) => {
      if (field.sort === undefined) return field;
      const at = field.sort.at.filter((each) =>
        view[opposite(edge)].some(({ hierarchy }) => hierarchy === each.hierarchy),
      );
      return { ...field, sort: { ...field.sort, at } };
    });
  return { ...view, rows: tidy('rows'), columns: tidy('columns') };
}

function inserted<T>(list: readonly T[], item: T, isSame: (other: T) => boolean, index = list.length): T[] {
  const isOther = (other: T): boolean => !isSame(other);
  return [...list.slice(0, index).filter(isOther), item, ...list.slice(index).filter(isOther)];
}
