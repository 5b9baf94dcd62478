import { quoteName, quoteString } from '@cubewright/mdx-parser';
import type { CubeResponse } from '../../api/types.ts';
import { formatted } from './mdx-text.ts';
import { fieldFor } from './place.ts';
import type { EdgeName, Field, Filter, Sort, View } from './view.ts';

/** The statement behind a view, or undefined while it has no measure. */
export function toMdx(view: View, cube: CubeResponse): string | undefined {
  if (view.mdx !== undefined) return view.mdx;
  if (view.measures.length === 0) return undefined;

  const axes = edgesOf(view).map((edge, index) => {
    const measures = view.measuresOn === edge ? [setOf(view.measures)] : [];
    const set = [...fieldsSet(view[edge], view, cube), ...measures].join(' * ');
    const nonEmpty = view.hideEmpty && view[edge].length > 0 ? 'NON EMPTY ' : '';
    return `${nonEmpty}${set} ON ${index === 0 ? 'COLUMNS' : 'ROWS'}`;
  });

  // A hierarchy on an axis cannot be in the WHERE clause too. A subselect narrows both its members and their totals.
  const filters = view.filters.filter(({ choices }) => choices.length > 0);
  const isOnEdge = ({ hierarchy }: Filter): boolean => fieldFor(view, hierarchy) !== undefined;
  const from = filters
    .filter(isOnEdge)
    .reduce((inner, filter) => `(SELECT ${filterSet(filter)} ON COLUMNS FROM ${inner})`, quoteName(view.cube));
  const slicer = filters.filter((filter) => !isOnEdge(filter)).map(filterSet);
  const where = slicer.length > 0 ? ` WHERE ${slicer.join(' * ')}` : '';
  return formatted(`SELECT ${axes.join(', ')} FROM ${from}${where}`);
}

/** The edge that each axis of the statement shows. MDX has no rows without columns, so lone rows take axis 0. */
export function edgesOf(view: View): EdgeName[] {
  const edges: EdgeName[] = ['columns', 'rows'];
  return view.mdx === undefined ? edges.filter((edge) => view[edge].length > 0 || view.measuresOn === edge) : edges;
}

/** The fields nested from the outermost, with each group's total after it. No set for no fields. */
function fieldsSet(fields: readonly Field[], view: View, cube: CubeResponse): string[] {
  const [field, ...inner] = fields;
  if (field === undefined) return [];

  const own = fieldSet(field, baseOf(field, cube));
  const [innerSet] = fieldsSet(inner, view, cube);
  // An inner field is ranked afresh within each outer member.
  const isRanked = inner.some(({ sort, top }) => sort?.measure !== undefined || top !== undefined);
  const nested = isRanked
    ? `Generate(${own}, {${field.hierarchy}.CurrentMember} * ${innerSet})`
    : [own, innerSet].filter(Boolean).join(' * ');

  const total = fields.map(
    ({ hierarchy }) => cube.hierarchies.find(({ uniqueName }) => uniqueName === hierarchy)?.allMember,
  );
  if (!view.totals || !total.every((all) => all !== undefined)) return [nested];
  return [`{${nested}, ${tupleOf(total)}}`];
}

function fieldSet(field: Field, members: string): string {
  const { hierarchy, sort } = field;
  const base = topOf(field, members);
  const open = openSet(field);
  const drilled = (set: string): string => `DrilldownMember(${set}, ${open}, RECURSIVE)`;
  if (sort === undefined) return open === undefined ? base : drilled(base);

  const direction = sort.descending ? 'DESC' : 'ASC';
  const key = sortKey(hierarchy, sort);
  const sorted = `Order(${base}, ${key}, B${direction})`;
  if (open === undefined) return sorted;
  return `Generate(${sorted}, Order(${drilled(`{${hierarchy}.CurrentMember}`)}, ${key}, ${direction}))`;
}

function topOf(field: Field, base: string): string {
  if (field.top === undefined) return base;
  const { count, measure, bottom } = field.top;
  // Otherwise the members with no facts would be the lowest.
  return bottom
    ? `BottomCount(NonEmpty(${base}, {${measure}}), ${count}, ${measure})`
    : `TopCount(${base}, ${count}, ${measure})`;
}

/** A parent-child level starts at its first generation: the others come by expanding. */
function baseOf({ hierarchy, namedSet, levels: [first] }: Field, cube: CubeResponse): string {
  if (namedSet !== undefined) return namedSet;
  const level = cube.hierarchies.flatMap(({ levels }) => levels).find(({ uniqueName }) => uniqueName === first);
  if (!level?.isParentChild) return `${first}.Members`;
  const member = `${hierarchy}.CurrentMember`;
  return `Filter(${first}.Members, NOT (${member}.Parent.Level IS ${member}.Level))`;
}

function openSet({ levels, expanded, collapsed }: Field): string | undefined {
  const parts = [...levels.slice(0, -1).map((level) => `${level}.Members`), ...expanded.map(reference)];
  if (parts.length === 0) return undefined;
  const open = `{${parts.join(', ')}}`;
  return collapsed.length === 0 ? open : `Except(${open}, ${setOf(collapsed)})`;
}

function sortKey(hierarchy: string, { measure, at }: Sort): string {
  if (measure === undefined) return `UCase(${hierarchy}.CurrentMember.Caption)`;
  return tupleOf([...at.map(({ member }) => member), measure]);
}

/** What an exclusion leaves is the siblings of each excluded member and of its ancestors. */
function filterSet({ choices, exclude }: Filter): string {
  if (!exclude) return setOf(choices.map(({ member }) => member));
  const paths = choices.map(({ ancestors, member }) => [...ancestors, member]);
  const oneOfEachFamily = new Map(paths.flatMap((path) => path.map((member, depth) => [path[depth - 1], member])));
  const families = [...oneOfEachFamily.values()].map((member) => `${reference(member)}.Siblings`);
  return `Except({${families.join(', ')}}, ${setOf([...new Set(paths.flat())])})`;
}

function setOf(members: readonly string[]): string {
  return `{${members.map(reference).join(', ')}}`;
}

function tupleOf(members: readonly string[]): string {
  return members.length === 1 ? reference(members[0]!) : `(${members.map(reference).join(', ')})`;
}

/** Brackets cannot hold a line break, while a string can. */
function reference(member: string): string {
  return /[\r\n]/.test(member) ? `StrToMember(${quoteString(member)})` : member;
}
