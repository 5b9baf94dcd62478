import type { Cube, Measure, VirtualCube } from '../model/cube.ts';
import type { CubeDimension, Dimension, Hierarchy } from '../model/dimension.ts';
import type { Relation, RelationOrJoin } from '../model/relation.ts';
import type { CubeGrant, HierarchyGrant, Role } from '../model/role.ts';
import type { Schema } from '../model/schema.ts';
import { type Calendar, otherHierarchiesOf, type TimeCalculations } from '../model/time.ts';

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function namesOf(items: readonly { readonly name: string }[]): string[] {
  return items.map(({ name }) => name);
}

/** The items whose key an earlier item has too. */
export function repeated<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>();
  return items.filter((item) => seen.size === seen.add(keyOf(item)).size);
}

/** The parts of a name such as `[Shop].[By kind]` or `Shop.Town`. */
export function segmentsOf(name: string): string[] {
  const segments = name.matchAll(/\[([^\]]*(?:\]\][^\]]*)*)\]?|[^.[\s][^.[]*/g);
  return Array.from(segments, ([whole, quoted]) => quoted?.replaceAll(']]', ']') ?? whole.trim());
}

export function bracketed(name: string): string {
  return `[${name.replaceAll(']', ']]')}]`;
}

/** The definition behind a dimension of a cube, when it exists. */
export function definitionOf(use: CubeDimension, schema: Schema): Dimension | undefined {
  if (use.kind === 'dimension') return use;
  if (use.kind === 'usage') return schema.dimensions.find(({ name }) => name === use.source);
  if (use.cubeName === undefined) return schema.dimensions.find(({ name }) => name === use.name);
  const original = schema.cubes
    .find(({ name }) => name === use.cubeName)
    ?.dimensions.find(({ name }) => name === use.name);
  // A reference to a reference could lead in a circle.
  const isIndirect = original?.kind === 'virtual' && original.cubeName !== undefined;
  return original && !isIndirect ? definitionOf(original, schema) : undefined;
}

/** The dimensions that a cube declares without hierarchies and levels. */
export function timeDimensionsIn(cube: Cube | VirtualCube): (Calendar | TimeCalculations)[] {
  return [...(('calendars' in cube && cube.calendars) || []), ...(cube.timeCalculations ?? [])];
}

/** The one of those that a virtual cube takes from another cube, if it does. */
export function timeDimensionOf(use: CubeDimension, schema: Schema): Calendar | TimeCalculations | undefined {
  const cube = use.kind === 'virtual' ? schema.cubes.find(({ name }) => name === use.cubeName) : undefined;
  return cube && timeDimensionsIn(cube).find(({ name }) => name === use.name);
}

interface HierarchyOutline {
  readonly allLevelName: string;
  readonly levels: readonly { readonly name: string }[];
}

export interface NamedHierarchy<Definition = HierarchyOutline> {
  /** Every name that it may go by, its own first. */
  readonly names: readonly [string, ...string[]];
  /** Absent for the measures, and for a dimension that cannot be found. */
  readonly hierarchy?: Definition;
}

/** A cube of either version, with the names that its formulas and the roles may use. */
export interface NamedCube {
  readonly name: string;
  readonly dimensionNames: readonly string[];
  readonly hierarchies: readonly NamedHierarchy[];
}

export function withNames(cube: Cube | VirtualCube, schema: Schema): NamedCube {
  const dimensionNames = ['Measures', ...namesOf([...cube.dimensions, ...timeDimensionsIn(cube)])];
  return { name: cube.name, dimensionNames, hierarchies: hierarchiesOf(cube, schema) };
}

export function hierarchiesOf(cube: Cube | VirtualCube, schema: Schema): NamedHierarchy<Hierarchy>[] {
  const named = cube.dimensions.flatMap(
    (use): NamedHierarchy<Hierarchy>[] =>
      definitionOf(use, schema)?.hierarchies.map((hierarchy) => ({
        names: namesOfHierarchy(use.name, hierarchy.name),
        hierarchy,
      })) ?? [{ names: [use.name] }],
  );
  const taken = cube.dimensions.flatMap((use) => timeDimensionOf(use, schema) ?? []);
  const ofTime = [...timeDimensionsIn(cube), ...taken].flatMap((dimension) =>
    [undefined, ...('hierarchy' in dimension ? [] : otherHierarchiesOf(dimension))].map((name) => ({
      names: namesOfHierarchy(dimension.name, name),
    })),
  );
  return [{ names: ['Measures'] }, ...named, ...ofTime];
}

function namesOfHierarchy(dimension: string, hierarchy: string | undefined): NamedHierarchy['names'] {
  return hierarchy ? [`${dimension}.${hierarchy}`, hierarchy, dimension] : [dimension, `${dimension}.${dimension}`];
}

/** The hierarchies that a name could mean. The engine, which parses MDX, decides between them. */
export function hierarchiesNamed(name: string, hierarchies: readonly NamedHierarchy[]): NamedHierarchy[] {
  const wanted = segmentsOf(name).join('.');
  return hierarchies.filter(({ names }) => names.some((candidate) => sameName(candidate, wanted)));
}

/** A relation and all those inside it. */
export function partsOf(relation: RelationOrJoin | undefined): RelationOrJoin[] {
  if (relation?.kind === 'join') return [relation, ...partsOf(relation.left), ...partsOf(relation.right)];
  return relation ? [relation] : [];
}

export function aliasOf(relation: Relation): string | undefined {
  return relation.alias ?? (relation.kind === 'table' ? relation.name : undefined);
}

export function aliasesOf(relation: RelationOrJoin | undefined): string[] {
  return partsOf(relation).flatMap((part) => (part.kind === 'join' ? [] : (aliasOf(part) ?? [])));
}

/** The cube's own calculated members that are measures. */
export function calculatedMeasuresOf(cube: Pick<Cube, 'calculatedMembers'>): Cube['calculatedMembers'] {
  return cube.calculatedMembers.filter(({ dimension, hierarchy = '' }) =>
    sameName(dimension ?? segmentsOf(hierarchy).join('.'), 'Measures'),
  );
}

/** A cube without a count gains a hidden one. */
export function storedMeasuresOf(cube: Cube): Pick<Measure, 'name' | 'properties'>[] {
  const counts = cube.measures.some(({ aggregator }) => aggregator === 'count');
  return counts ? cube.measures : [...cube.measures, { name: 'Fact Count', properties: [] }];
}

export function measureNamesOf(cube: Cube): string[] {
  return namesOf([...storedMeasuresOf(cube), ...calculatedMeasuresOf(cube)]);
}

export function cubeGrantsOf(role: Role): CubeGrant[] {
  return role.schemaGrants.flatMap(({ cubeGrants }) => cubeGrants);
}

export function hierarchyGrantsOf(role: Role): HierarchyGrant[] {
  return cubeGrantsOf(role).flatMap(({ hierarchyGrants }) => hierarchyGrants);
}

export function isSameRelation(relation: RelationOrJoin, facts: Relation): boolean {
  if (relation.kind === 'join' || relation.kind !== facts.kind || aliasOf(relation) !== aliasOf(facts)) return false;
  if (relation.kind !== 'table' || facts.kind !== 'table') return true;
  return relation.name === facts.name && relation.schema === facts.schema;
}

/** The names of the columns by which facts refer to a dimension. None if it states none. */
export function foreignKeyOf(use: CubeDimension): string[] {
  const columns = use.kind === 'virtual' ? undefined : use.foreignKeyColumns;
  return columns ? namesOf(columns) : use.foreignKey === undefined ? [] : [use.foreignKey];
}
