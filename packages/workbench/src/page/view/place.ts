import type { CubeResponse } from '../../api/types.ts';
import type { EdgeName, Field, View } from './view.ts';

export type Shelf = EdgeName | 'measures' | 'filters';

/** What can be put on a shelf. A hierarchy with neither a level nor a set is its field as it stands, or its top level. */
export type Item = { readonly measure: string } | HierarchyItem;

export interface HierarchyItem {
  readonly hierarchy: string;
  readonly level?: string;
  readonly namedSet?: string;
}

export interface Placement {
  readonly item: Item;
  readonly shelf: Shelf;
  /** The position among what is on the shelf now; the end by default. */
  readonly index?: number;
}

export function fieldOf({ hierarchy, level, namedSet }: HierarchyItem): Field {
  return { hierarchy, levels: level === undefined ? [] : [level], namedSet, expanded: [], collapsed: [] };
}

export function fieldFor(view: View, hierarchy: string): Field | undefined {
  return [...view.rows, ...view.columns].find((field) => field.hierarchy === hierarchy);
}

export function accepts(shelf: Shelf, item: Item): boolean {
  if ('measure' in item) return shelf !== 'filters';
  return shelf === 'filters' ? item.namedSet === undefined : shelf !== 'measures';
}

/** A filter leaves its hierarchy's field where it is. A measure put on an edge takes the others with it. */
export function place(view: View, cube: CubeResponse, { item, shelf, index }: Placement): View {
  if (!accepts(shelf, item)) return view;
  if ('measure' in item) {
    const isSame = (name: string): boolean => name === item.measure;
    if (shelf === 'measures') return { ...view, measures: inserted(view.measures, item.measure, isSame, index) };
    const measures = view.measures.some(isSame) ? view.measures : [...view.measures, item.measure];
    return { ...view, measures, measuresOn: shelf as EdgeName };
  }

  const { hierarchy } = item;
  const isSame = (other: { hierarchy: string }): boolean => other.hierarchy === hierarchy;
  if (shelf === 'filters') {
    const filter = view.filters.find(isSame) ?? { hierarchy, choices: [], exclude: false };
    return { ...view, filters: inserted(view.filters, filter, isSame, index) };
  }
  const edge = shelf as EdgeName;
  const field = fieldAfter(fieldFor(view, hierarchy), item, cube);
  return tidied({ ...withoutField(view, hierarchy), [edge]: inserted(view[edge], field, isSame, index) });
}

export function isInView(view: View, item: Item): boolean {
  if ('measure' in item) return view.measures.includes(item.measure);
  const field = fieldFor(view, item.hierarchy);
  if (item.namedSet !== undefined) return field?.namedSet === item.namedSet;
  return field !== undefined && (item.level === undefined || field.levels.includes(item.level));
}

/** What a click in the tree does. A level joins those of its hierarchy that are shown, with any that lie between. */
export function toggle(view: View, cube: CubeResponse, item: Item): View {
  if ('measure' in item) {
    return isInView(view, item)
      ? remove(view, 'measures', item.measure)
      : place(view, cube, { item, shelf: 'measures' });
  }
  const { hierarchy, level } = item;
  const field = fieldFor(view, hierarchy);
  if (field === undefined) {
    const isTime = cube.hierarchies.find(({ uniqueName }) => uniqueName === hierarchy)?.isTime;
    return place(view, cube, { item, shelf: isTime && view.rows.length > 0 ? 'columns' : 'rows' });
  }

  if (isInView(view, item)) {
    const at = level === undefined ? -1 : field.levels.indexOf(level);
    if (at < 0 || field.levels.length === 1) return remove(view, 'rows', hierarchy);
    return changeField(view, hierarchy, showing(at === 0 ? field.levels.slice(1) : field.levels.slice(0, at)));
  }
  if (level === undefined || field.namedSet !== undefined) return changeField(view, hierarchy, fieldOf(item));
  const all = levelsOf(cube, hierarchy);
  const ends = [...field.levels, level].map((name) => all.indexOf(name)).filter((at) => at >= 0);
  return changeField(view, hierarchy, showing(all.slice(Math.min(...ends), Math.max(...ends) + 1)));
}

/** `name` is that of a measure, or of a field's or a filter's hierarchy. */
export function remove(view: View, shelf: Shelf, name: string): View {
  if (shelf === 'filters') return { ...view, filters: view.filters.filter(({ hierarchy }) => hierarchy !== name) };
  if (shelf === 'measures') return { ...view, measures: view.measures.filter((measure) => measure !== name) };
  return tidied(withoutField(view, name));
}

export function changeField(view: View, hierarchy: string, change: Partial<Field>): View {
  const changed = (field: Field): Field => (field.hierarchy === hierarchy ? { ...field, ...change } : field);
  return { ...view, rows: view.rows.map(changed), columns: view.columns.map(changed) };
}

function showing(levels: string[]): Partial<Field> {
  return { levels, expanded: [], collapsed: [] };
}

export function opposite(edge: EdgeName): EdgeName {
  return edge === 'rows' ? 'columns' : 'rows';
}

export function swapEdges(view: View): View {
  return { ...view, rows: view.columns, columns: view.rows, measuresOn: opposite(view.measuresOn) };
}

function fieldAfter(field: Field | undefined, item: HierarchyItem, cube: CubeResponse): Field {
  if (item.level !== undefined || item.namedSet !== undefined) return fieldOf(item);
  return field ?? fieldOf({ ...item, level: levelsOf(cube, item.hierarchy)[0] });
}

function levelsOf(cube: CubeResponse, hierarchy: string): string[] {
  const found = cube.hierarchies.find(({ uniqueName }) => uniqueName === hierarchy);
  return found?.levels.map(({ uniqueName }) => uniqueName) ?? [];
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
