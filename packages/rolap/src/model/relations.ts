import type { ColumnDefinition, Relation } from '@cubewright/dialects';
import type * as xml from '@cubewright/schema';
import type { ColumnSpec, TableSpec } from '../star/star-builder.ts';
import type { ModelContext, Place } from './model-context.ts';

const INLINE_TYPES: Readonly<Record<xml.DataType, ColumnDefinition['type']>> = {
  String: 'text',
  Numeric: 'float',
  Integer: 'bigint',
  Boolean: 'boolean',
  Date: 'date',
  Time: 'time',
  Timestamp: 'timestamp',
};

function aliasOf(relation: xml.Relation): string {
  return relation.alias ?? (relation.kind === 'table' ? relation.name : 'inline');
}

export function tableSpecOf(relation: xml.Relation, context: ModelContext): TableSpec {
  const filter = relation.kind === 'table' ? relation.filter?.text.trim() : undefined;
  return { relation: relationOf(relation, context), filter: filter || undefined };
}

/** An expression beats a column. With neither, there is nothing. */
export function columnSpecOf(
  column: string | undefined,
  expression: readonly xml.Sql[] | undefined,
  place: Place,
  context: ModelContext,
): ColumnSpec | undefined {
  if (expression !== undefined) return { sql: context.sql(expression, place) };
  return column === undefined ? undefined : { column };
}

/** Whether two relations are one table under one alias, whatever their filters. */
export function isSameRelation(a: xml.RelationOrJoin, b: xml.Relation): boolean {
  if (a.kind === 'table' && b.kind === 'table') {
    return a.name === b.name && a.schema === b.schema && aliasOf(a) === aliasOf(b);
  }
  return JSON.stringify(a) === JSON.stringify(b);
}

function relationOf(relation: xml.Relation, context: ModelContext): Relation {
  const alias = aliasOf(relation);
  switch (relation.kind) {
    case 'table':
      return { kind: 'table', schema: relation.schema, name: relation.name, alias };
    case 'view':
      return { kind: 'view', sql: context.sql(relation.sql, [relation]), alias };
    case 'inlineTable':
      return {
        kind: 'rows',
        columns: relation.columns.map(({ name, type }) => ({ name, type: INLINE_TYPES[type] })),
        rows: relation.rows.map((row) => relation.columns.map(({ name }) => inlineValue(row, name))),
        alias,
      };
  }
}

function inlineValue(row: Readonly<Record<string, string>>, column: string): string | null {
  return Object.hasOwn(row, column) ? row[column]! : null;
}
