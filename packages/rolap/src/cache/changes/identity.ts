import type { SqlValue } from '@cubewright/dialects';
import type { StarColumn, StarTable } from '../../star/star.ts';

// Names for tables, columns and keys that hold across cubes and processes. Where two might be one, each errs towards
// flushing more.

/** Where rows come from, in lower case. */
export type Origin = { readonly table: string } | { readonly sql: string };

export function originOf({ relation }: Pick<StarTable, 'relation'>): Origin {
  if (relation.kind === 'table') return { table: relation.name.toLowerCase() };
  if (relation.kind === 'view') return { sql: relation.sql.toLowerCase() };
  return { table: JSON.stringify({ ...relation, alias: undefined }) };
}

/** A view is taken to read every table whose name is in its text, and the same rows as any other view. */
export function mayShareRows(a: Origin, b: Origin): boolean {
  if ('table' in a) return 'table' in b ? a.table === b.table : b.sql.includes(a.table);
  return 'table' in b ? a.sql.includes(b.table) : true;
}

/** Equal for columns that are reached from the same facts by the same joins, whatever their aliases. */
export function columnIdentity(column: StarColumn): string {
  return JSON.stringify(describeColumn(column));
}

function describeColumn({ expression, tables }: StarColumn): unknown[] {
  return [expression.kind === 'column' ? expression.name : expression, ...tables.map(describeTable)];
}

function describeTable({ relation, link }: StarTable): unknown[] {
  const name = relation.kind === 'table' ? [relation.schema, relation.name] : [{ ...relation, alias: undefined }];
  if (link === undefined) return name;
  const keys = link.keys.map((key) => (key.kind === 'column' ? key.name : key));
  return [...name, ...keys, ...link.parentKeys.map(describeColumn)];
}

/** Equal for keys that a database may take as equal, under any usual collation. */
export function keyIdentity(key: SqlValue): string {
  if (key === null) return '';
  const number = Number(key);
  if (!Number.isNaN(number)) return String(number);
  return String(key).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trimEnd();
}
