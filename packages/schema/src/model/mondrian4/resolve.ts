// What the names and abbreviations in a Mondrian 4 schema stand for. Validation and the engine both go by these.

import type { Attribute, Dimension, Hierarchy } from './dimension.ts';
import { levelModel } from './dimension.ts';
import type { BridgeLink, CopyLink, Measure, MeasureGroup } from './measure-group.ts';
import type { Column, Link, PhysicalSchema, Relation } from './physical.ts';
import type { Cube, Schema4 } from './schema.ts';
import type { Calendar, TimeCalc } from './time.ts';

/** A column with its table filled in, if anything gives one, and the element and field that name it. */
export interface ColumnUse {
  readonly name: string;
  readonly table: string | undefined;
  readonly site: readonly [object: object, field: string];
}

export type AttributePart = 'key' | 'name' | 'caption' | 'orderBy';

/** A dimension as a cube has it. `source` is undefined if it names a shared one that does not exist. */
export interface DimensionUse {
  readonly name: string;
  readonly use: Dimension;
  readonly source: Dimension | undefined;
}

export function aliasOf(relation: Relation): string {
  return relation.kind === 'query' || relation.kind === 'inlineTable'
    ? relation.alias
    : (relation.alias ?? relation.name);
}

export function relationNamed({ tables }: PhysicalSchema, alias: string | undefined): Relation | undefined {
  return tables.find((relation) => aliasOf(relation) === alias);
}

/** The columns that an element gives as a list, or as one name in `field`. `table` is theirs by default. */
export function columnsOf<Field extends string>(
  element: { readonly [Name in NoInfer<Field>]?: string | undefined },
  field: Field,
  list: readonly Column[] | undefined,
  table: string | undefined,
): ColumnUse[] {
  const single: string | undefined = element[field];
  if (list === undefined) return single === undefined ? [] : [{ name: single, table, site: [element, field] }];
  return list.map((column) => ({ name: column.name, table: column.table ?? table, site: [column, 'name'] }));
}

export function attributeColumns(attribute: Attribute, part: AttributePart, dimension: Dimension): ColumnUse[] {
  return columnsOf(attribute, `${part}Column`, attribute[`${part}Columns`], attribute.table ?? dimension.table);
}

export function foreignKeyOf(link: Pick<Link, 'foreignKeyColumn' | 'foreignKeyColumns'>, table: string): ColumnUse[] {
  return columnsOf(link, 'foreignKeyColumn', link.foreignKeyColumns, table);
}

/** The columns of a dimension that an aggregate table has copies of. */
export function copiedColumnsOf({ columns }: CopyLink, dimension: Dimension): ColumnUse[] {
  return columnsOf({}, 'columns', columns, dimension.table ?? keyTableOf(dimension));
}

/** The columns by which a bridge joins, in the order of the way from the facts, and its weight. */
export function bridgeColumnsOf(
  link: BridgeLink,
  group: MeasureGroup,
): Record<'fromFacts' | 'toFacts' | 'toDimension' | 'weight', ColumnUse[]> {
  const { bridgeTable } = link;
  return {
    fromFacts: columnsOf(link, 'factForeignKeyColumn', undefined, group.table),
    toFacts: columnsOf(link, 'bridgeFactKeyColumn', undefined, bridgeTable),
    toDimension: columnsOf(link, 'bridgeDimensionKeyColumn', undefined, bridgeTable),
    weight: link.aggregation === 'weighted' ? columnsOf(link, 'weightColumn', undefined, bridgeTable) : [],
  };
}

/** Whether a fact may meet several of a dimension's rows, and their shares. A use may say other than its source. */
export function manyToManyOf({ use, source }: DimensionUse): { readonly weight: ColumnUse | undefined } | undefined {
  if (source === undefined || !(use.manyToMany ?? source.manyToMany)) return undefined;
  const weighing = use.weightColumn === undefined ? source : use;
  return { weight: columnsOf(weighing, 'weightColumn', undefined, keyTableOf(source))[0] };
}

/** None if the table has no key of that name. */
export function tableKeyOf(relation: Relation, name = 'primary'): ColumnUse[] {
  const key = relation.keys.find((each) => each.name === name);
  return key || name === 'primary' ? columnsOf(relation, 'keyColumn', key?.columns, aliasOf(relation)) : [];
}

export function attributeNamed({ attributes }: Dimension, name: string | undefined): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

export function keyAttributeOf(dimension: Dimension): Attribute | undefined {
  const { key, attributes } = dimension;
  return key === undefined && attributes.length === 1 ? attributes[0] : attributeNamed(dimension, key);
}

/** The alias of the table at which a dimension's joins start: that of the finest column of its key. */
export function keyTableOf(dimension: Dimension): string | undefined {
  const key = keyAttributeOf(dimension);
  return key && attributeColumns(key, 'key', dimension).at(-1)?.table;
}

export function dimensionsOf(cube: Cube, schema: Schema4): DimensionUse[] {
  return cube.dimensions.map((use) => ({
    name: use.name ?? use.source ?? '',
    use,
    source: use.source === undefined ? use : schema.dimensions.find(({ name }) => name === use.source),
  }));
}

/** The declared hierarchies, and then those that attributes have of their own, each with its attribute. */
export function hierarchiesOf(dimension: Dimension): { readonly hierarchy: Hierarchy; readonly owner?: Attribute }[] {
  const own = dimension.attributes.filter(({ hasHierarchy }) => hasHierarchy);
  return [
    ...dimension.hierarchies.map((hierarchy) => ({ hierarchy })),
    ...own.map((owner) => ({ hierarchy: hierarchyOfAttribute(owner, dimension), owner })),
  ];
}

function hierarchyOfAttribute(attribute: Attribute, dimension: Dimension): Hierarchy {
  const { name } = attribute;
  return {
    name,
    caption: attribute.hierarchyCaption ?? attribute.caption ?? `${dimension.name} - ${name}`,
    description: attribute.description,
    visible: attribute.visible,
    hasAll: attribute.hierarchyHasAll,
    allMemberName: attribute.hierarchyAllMemberName ?? `All ${name}`,
    allMemberCaption: attribute.hierarchyAllMemberCaption,
    allLevelName: attribute.hierarchyAllLevelName ?? '(All)',
    defaultMember: attribute.hierarchyDefaultMember,
    annotations: attribute.annotations,
    levels: [levelModel.parse({ attribute: name, visible: attribute.visible })],
  };
}

export function groupNameOf({ name, table }: MeasureGroup): string {
  return name ?? table;
}

export function factGroupsOf({ measureGroups }: Cube): MeasureGroup[] {
  return measureGroups.filter(({ type }) => type === 'fact');
}

/** The shared dimensions that enabled cubes use. Each has a cube of its own, `$` and its name, unless one is declared. */
export function dimensionsWithCubes({ dimensions, cubes }: Schema4): Dimension[] {
  const used = cubes.flatMap((cube) => (cube.enabled ? cube.dimensions.flatMap(({ source }) => source ?? []) : []));
  return dimensions.filter(({ name = '' }) => used.includes(name) && !cubes.some((cube) => cube.name === `$${name}`));
}

/**
 * The column that dates a group's facts in a calendar: that of its foreign key link, or the calendar's own under a fact
 * link. The cube's first fact group needs no link.
 */
export function datesOf(calendar: Calendar, group: MeasureGroup, cube: Cube): ColumnUse | undefined {
  const link = group.dimensionLinks.find(({ dimension }) => dimension === calendar.name);
  if (link?.kind === 'foreignKey') return foreignKeyOf(link, group.table)[0];
  const isOwn = link === undefined ? group === factGroupsOf(cube)[0] : link.kind === 'fact';
  return isOwn ? columnsOf(calendar, 'column', undefined, group.table)[0] : undefined;
}

/** The name of the dimension or calendar that a time calculation moves along, if the cube has it. */
export function timeDimensionOf({ timeDimension }: TimeCalc, cube: Cube, schema: Schema4): string | undefined {
  const ofTime = [...dimensionsOf(cube, schema).filter(({ source }) => source?.type === 'TIME'), ...cube.calendars];
  return ofTime.find(({ name }) => [undefined, name, `[${name}]`].includes(timeDimension))?.name;
}

export function measuresOf({ measures }: MeasureGroup): Measure[] {
  return measures.filter((measure) => measure.kind === 'measure');
}

/** The name of a measure, whether it is written plainly or as `[Measures].[Name]`. */
export function plainMeasureName(written: string): string {
  return /^\[Measures\]\.\[(.*)\]$/is.exec(written)?.[1]?.replaceAll(']]', ']') ?? written;
}

/** The links that lead from one table to another: none, one way, or two of the ways if there are several. */
export function pathsBetween(links: readonly Link[], from: string, to: string): Link[][] {
  const first = shortestPath(links, from, to);
  if (first === undefined) return [];
  // Any other way lacks at least one link of this one.
  for (const avoided of first) {
    const others = links.filter((link) => link !== avoided);
    const second = shortestPath(others, from, to);
    if (second !== undefined) return [first, second];
  }
  return [first];
}

function shortestPath(links: readonly Link[], from: string, to: string): Link[] | undefined {
  const paths = new Map<string, Link[]>([[from, []]]);
  // A map's iterator also visits what is added on the way.
  for (const [table, path] of paths) {
    for (const link of links) {
      if (link.target === table && !paths.has(link.source)) paths.set(link.source, [...path, link]);
    }
  }
  return paths.get(to);
}

/** The columns that a calculated column is made of, in any dialect. None for a real one. */
export function operandsOf({ name, table }: ColumnUse, physical: PhysicalSchema): ColumnUse[] {
  const definition = relationNamed(physical, table)?.columnDefs.find((each) => each.name === name);
  if (definition?.kind !== 'calculated') return [];
  const inSql = definition.expression?.flatMap(({ parts }) => parts.filter((part) => typeof part !== 'string')) ?? [];
  return [...(definition.column ? [definition.column] : []), ...inSql].map((column) => ({
    name: column.name,
    table: column.table ?? table,
    site: [column, 'name'],
  }));
}

/** Some columns, and all that they are calculated from, at any depth. Each comes once. */
export function withOperands(columns: readonly ColumnUse[], physical: PhysicalSchema): ColumnUse[] {
  const keyOf = ({ table, name }: ColumnUse): string => JSON.stringify([table, name]);
  const found = new Map(columns.map((column) => [keyOf(column), column]));
  for (const column of found.values()) {
    for (const operand of operandsOf(column, physical))
      if (!found.has(keyOf(operand))) found.set(keyOf(operand), operand);
  }
  return [...found.values()];
}

/** Every column that an attribute reads. */
export function columnsReadBy(attribute: Attribute, dimension: Dimension, physical: PhysicalSchema): ColumnUse[] {
  const parts = ['key', 'name', 'caption', 'orderBy'] as const;
  return withOperands(
    parts.flatMap((part) => attributeColumns(attribute, part, dimension)),
    physical,
  );
}
