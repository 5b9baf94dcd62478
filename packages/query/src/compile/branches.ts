/**
 * Sets that hold each fact of a hierarchy once, however its branches run. A level's `.Members` does not: Berlin is a
 * province with no city, a manager has sales of her own, and a union of roles may show USA without the Americas.
 */
import type { HierarchyOutline, LevelOutline } from '../names/cube-outline.ts';
import type { Field } from '../names/fields.ts';
import { currentOf, membersOf } from './sets.ts';

/**
 * The members of a level, and the nearest member of each branch that skips it: among cities, the province of Berlin.
 */
export function membersAcross({ hierarchy, level }: Pick<Field, 'hierarchy' | 'level'>): string {
  const depth = hierarchy.levels.indexOf(level);
  const above = hierarchy.levels.slice(0, depth).filter(({ isAll }) => !isAll);
  if (!hierarchy.isUneven && ![...above, level].some(({ isRagged }) => isRagged)) return membersOf(level);

  const member = currentOf(hierarchy);
  const isDeeper = `${member}.Level.Ordinal > ${level.uniqueName}.Ordinal`;
  const isSkipped = `Filter(${member}.Children, NOT ${isDeeper}).Count = 0`;
  const nearest = `IIf(${isSkipped}, {${member}}, Filter(${member}.Children, ${isDeeper}))`;
  const isAtTop = `(${member}.Parent IS NULL OR ${member}.Parent.Level.Ordinal < ${firstLevelOf(hierarchy).uniqueName}.Ordinal)`;
  const mayStartDeeper = hierarchy.isUneven || firstLevelOf(hierarchy).isRagged;
  const parts = [
    membersOf(level),
    above.length > 0 && `Generate({${above.map(membersOf).join(', ')}}, ${nearest})`,
    mayStartDeeper && `Filter(${hierarchy.uniqueName}.Members, ${isDeeper} AND ${isAtTop})`,
  ];
  return `Hierarchize({${parts.filter(Boolean).join(', ')}})`;
}

/** As `membersAcross`, but of a parent-child level only the first generation, which includes the others. */
export function headsOf(field: Pick<Field, 'hierarchy' | 'level'>): string {
  if (!field.level.isParentChild) return membersAcross(field);
  const member = currentOf(field.hierarchy);
  return `Filter(${membersOf(field.level)}, NOT (${member}.Parent.Level IS ${member}.Level))`;
}

/** The highest members under All. */
export function firstMembersOf(hierarchy: HierarchyOutline): string {
  return headsOf({ hierarchy, level: firstLevelOf(hierarchy) });
}

/**
 * The facts of `base` without those of `excluded`, as the highest members that make them up. The regions without the UK
 * are the other regions, and the other countries of Europe.
 */
export function restOf(hierarchy: HierarchyOutline, base: string, excluded: string): string {
  const levels = hierarchy.levels.filter(({ isAll }) => !isAll);
  const trees = levels.filter(({ isParentChild }) => isParentChild);
  if (levels.length < 2 && trees.length === 0) return `Except(${base}, ${excluded})`;

  const member = currentOf(hierarchy);
  const isUnder = (set: string): string => `Intersect(Ascendants(${member}), ${set}).Count > 0`;
  const paths = `Generate(${excluded}, Ascendants(${member}))`;
  const split = `Filter(${paths}, ${isUnder(base)})`;
  const isInTree = trees.map(({ uniqueName }) => `${member}.Level IS ${uniqueName}`).join(' OR ');
  const candidates = [
    base,
    `Generate(${split}, ${member}.Children)`,
    ...(isInTree ? [`Generate(Filter(Except(${split}, ${excluded}), ${isInTree}), {${member}.DataMember})`] : []),
  ];
  return `Filter(Except({${candidates.join(', ')}}, ${paths}), NOT ${isUnder(excluded)})`;
}

function firstLevelOf({ levels }: HierarchyOutline): LevelOutline {
  return levels.find(({ isAll }) => !isAll) ?? levels[0]!;
}
