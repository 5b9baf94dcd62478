import type { Attribute, Cube, Dimension, Schema4 } from '../../model/mondrian4/index.ts';
import { aliasOf, attributeNamed, dimensionsOf, relationNamed } from '../../model/mondrian4/index.ts';
import type { Relation } from '../../model/mondrian4/physical.ts';
import { quote } from '../../problems/quote.ts';
import type { Report, Subject } from '../context.ts';
import { namesOf, repeated } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

export interface Context4 {
  readonly schema: Schema4;
  /** The cubes that are enabled. */
  readonly cubes: readonly Cube[];
  /** The dimensions of those cubes and the shared ones. A fault in one that no cube uses is reported as a warning. */
  readonly dimensions: readonly { readonly dimension: Dimension; readonly report: Report }[];
  readonly report: Report;
}

export function createContext4(schema: Schema4, report: Report): Context4 {
  const cubes = schema.cubes.filter((cube) => cube.enabled);
  const used = new Set(cubes.flatMap((cube) => dimensionsOf(cube, schema).flatMap(({ source }) => source ?? [])));
  const lenient: Report = { error: report.warning, warning: report.warning };
  const dimensions = [...new Set([...schema.dimensions, ...used])].map((dimension) => ({
    dimension,
    report: used.has(dimension) ? report : lenient,
  }));
  return { schema, cubes, dimensions, report };
}

/** The table of an alias, or nothing once that has been reported. */
export function declaredTable(alias: string, subject: Subject, schema: Schema4, report: Report): Relation | undefined {
  const relation = relationNamed(schema.physicalSchema, alias);
  if (relation !== undefined) return relation;
  const known = schema.physicalSchema.tables.map(aliasOf);
  report.error(subject, unknownName({ owner: 'The physical schema', kind: 'table', name: alias, known }));
  return undefined;
}

/** The attribute of a name, or nothing once that has been reported. */
export function declaredAttribute(
  name: string,
  subject: Subject,
  dimension: Dimension,
  report: Report,
): Attribute | undefined {
  const attribute = attributeNamed(dimension, name);
  if (attribute !== undefined) return attribute;
  const known = namesOf(dimension.attributes);
  report.error(subject, unknownName({ owner: ownerOf(dimension), kind: 'attribute', name, known }));
  return undefined;
}

export function ownerOf({ name = '' }: Dimension): string {
  return `Dimension ${quote(name)}`;
}

/** Refuses a list of columns beside the field that abbreviates it. */
export function refuseBoth(element: object, field: string, single: unknown, list: unknown, report: Report): void {
  if (single === undefined || list === undefined) return;
  const message = `${quote(field)} is short for a list of one column, and there is such a list too. Keep one of them.`;
  report.error([element, field], { code: 'SCHEMA_COLUMN_TWICE', message });
}

export function refuseNamesakes<Item extends object>(
  owner: string,
  kind: string,
  items: readonly Item[],
  nameOf: (item: Item) => string | undefined,
  report: Report,
): void {
  for (const item of repeated(items, nameOf)) {
    const message = `${owner} already has the ${kind} ${quote(nameOf(item) ?? '')}.`;
    report.error([item, 'name'], { code: 'SCHEMA_DUPLICATE_NAME', message });
  }
}

export function refuseOtherWidth(subject: Subject, width: number, wanted: number, whose: string, report: Report): void {
  if (width === wanted) return;
  const columns = (count: number): string => `${count} ${count === 1 ? 'column' : 'columns'}`;
  const message = `This key has ${columns(width)}, and the key of ${whose}, which it refers to, has ${wanted}.`;
  report.error(subject, { code: 'SCHEMA_KEY_WIDTH', message });
}
