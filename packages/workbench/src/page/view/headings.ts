import { hasStoredMembers } from '@cubewright/query/pivot/internal';
import type { CubeResponse, JsonMember } from '../../api/types.ts';
import { hierarchyOf } from './captions.ts';
import { changeField, fieldFor, sortableOf } from './place.ts';
import type { Field, Measure, Sort, View } from './view.ts';

/** A member as a heading of the grid. */
export interface Heading {
  readonly hierarchy: string;
  readonly member: JsonMember;
  /** Where it is one of the view's measures. */
  readonly measure?: Measure | undefined;
}

export function isExpanded(view: View, cube: CubeResponse, heading: Heading): boolean {
  const field = fieldFor(view, heading.hierarchy);
  if (field === undefined) return false;
  const { uniqueName } = heading.member;
  return isOpenedByLevel(field, cube, heading)
    ? !field.collapsed.includes(uniqueName)
    : field.expanded.includes(uniqueName);
}

export function toggleExpanded(view: View, cube: CubeResponse, heading: Heading): View {
  const field = fieldFor(view, heading.hierarchy);
  if (field === undefined) return view;
  const list = isOpenedByLevel(field, cube, heading) ? 'collapsed' : 'expanded';
  const { uniqueName } = heading.member;
  const others = field[list].filter((name) => name !== uniqueName);
  return changeField(view, field.hierarchy, {
    [list]: others.length < field[list].length ? others : [...others, uniqueName],
  });
}

/** The sort, less its direction, that goes by the values of a column. */
export function sortKeyAt(view: View, position: readonly Heading[]): Omit<Sort, 'descending'> {
  const measure = position.find((heading) => heading.measure)?.measure ?? view.measures[0];
  return {
    ...(measure && sortableOf(measure)),
    at: position
      .filter((heading) => !heading.measure && !heading.member.isAll)
      .map(({ hierarchy, member }) => ({ hierarchy, member: member.uniqueName })),
  };
}

/** How the rows are sorted by a key, if they are. */
export function sortedBy(view: View, key: Omit<Sort, 'descending'>): 'ascending' | 'descending' | undefined {
  const sort = view.rows.findLast(hasStoredMembers)?.sort;
  const isSame =
    sort?.measure !== undefined &&
    sort.measure === key.measure &&
    sort.show === key.show &&
    sort.at.length === key.at.length &&
    sort.at.every(({ member }) => key.at.some((other) => other.member === member));
  if (!isSame) return undefined;
  return sort.descending ? 'descending' : 'ascending';
}

/** Largest first, then smallest first, then unsorted. */
export function cycleSort(view: View, key: Omit<Sort, 'descending'>): View {
  const now = sortedBy(view, key);
  const sort = now === 'ascending' ? undefined : { ...key, descending: now === undefined };
  return { ...view, rows: view.rows.map((field) => (hasStoredMembers(field) ? { ...field, sort } : field)) };
}

function isOpenedByLevel(field: Field, cube: CubeResponse, { member }: Heading): boolean {
  const levels = hierarchyOf(cube, field.hierarchy)?.levels ?? [];
  return levels.some(
    ({ uniqueName, depth }) => depth === member.depth && field.levels.slice(0, -1).includes(uniqueName),
  );
}
