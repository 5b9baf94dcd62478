import type { HierarchyOutline, LevelOutline } from '../names/cube-outline.ts';
import type { Field } from '../names/fields.ts';

/** The deepest of the fields of each hierarchy. An axis holds those, and the others are their ancestors. */
export function deepestOf<Each extends Field>(fields: readonly Each[]): Each[] {
  const deepest = new Map<HierarchyOutline, Each>();
  for (const field of fields) {
    const known = deepest.get(field.hierarchy);
    if (known === undefined || depthOf(field) > depthOf(known)) deepest.set(field.hierarchy, field);
  }
  return [...deepest.values()];
}

export function depthOf({ hierarchy, level }: Field): number {
  return hierarchy.levels.indexOf(level);
}

export function hierarchiesOf(fields: readonly Field[]): HierarchyOutline[] {
  return [...new Set(fields.map(({ hierarchy }) => hierarchy))];
}

/** A hierarchy with no other level, as of time calculations, has only calculated members beside its All member. */
export function membersOf({ uniqueName, isAll }: LevelOutline): string {
  return `${uniqueName}.${isAll ? 'AllMembers' : 'Members'}`;
}

export function currentOf({ uniqueName }: HierarchyOutline): string {
  return `${uniqueName}.CurrentMember`;
}

/** All of each hierarchy. That is not always its default member: it may have no All member, or another default. */
export function wholeOf(hierarchies: readonly HierarchyOutline[]): string {
  return hierarchies
    .map(({ allMember, levels }) => (allMember ? `{${allMember}}` : `${levels[0]!.uniqueName}.Members`))
    .join(' * ');
}

export function totalOver(hierarchies: readonly HierarchyOutline[], value: string): string {
  return hierarchies.length === 0 ? value : `ValueOver(${wholeOf(hierarchies)}, ${value})`;
}

/** The tuples of some fields that lie within the current members of others. */
export function within(outer: readonly Field[], fields: readonly Field[]): string {
  const factors = deepestOf(fields).map((field) => {
    const above = deepestOf(outer).find(({ hierarchy }) => hierarchy === field.hierarchy);
    if (above === undefined) return membersOf(field.level);
    const current = currentOf(field.hierarchy);
    return depthOf(above) < depthOf(field) ? `Descendants(${current}, ${field.level.uniqueName})` : `{${current}}`;
  });
  return factors.join(' * ');
}

/** The highest or lowest of a set. A member without a value is neither. */
export function extremeOf(set: string, value: string, { top, bottom }: { top?: number; bottom?: number }): string {
  const candidates = `Filter(${set}, NOT IsEmpty(${value}))`;
  return top === undefined
    ? `BottomCount(${candidates}, ${bottom}, ${value})`
    : `TopCount(${candidates}, ${top}, ${value})`;
}
