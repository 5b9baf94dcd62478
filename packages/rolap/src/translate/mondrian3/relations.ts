import type { Relation } from '@cubewright/dialects';
import type * as xml from '@cubewright/schema';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { inlineTypeOf } from '../labels.ts';

function aliasOf(relation: xml.Relation): string {
  return relation.alias ?? (relation.kind === 'table' ? relation.name : 'inline');
}

export function tableOf(relation: xml.Relation, context: Context): neutral.Table {
  const filter = relation.kind === 'table' ? relation.filter?.text.trim() : undefined;
  return {
    relation: relationOf(relation, context),
    filter: filter || undefined,
    place: context.place(relation, 'name'),
  };
}

/** What an element gives as a column's name in one field, or as SQL in another. SQL wins; with neither there is nothing. */
export function columnOf<Name extends string, Sql extends string>(
  table: neutral.Table,
  element: { readonly [Field in NoInfer<Name>]?: string } & { readonly [Field in NoInfer<Sql>]?: readonly xml.Sql[] },
  [nameField, sqlField]: readonly [Name, Sql],
  context: Context,
): neutral.Column | undefined {
  const name: string | undefined = element[nameField];
  const variants: readonly xml.Sql[] | undefined = element[sqlField];
  if (variants !== undefined) {
    return { table, sql: context.sql(variants, [element, sqlField]), place: context.place(element, sqlField) };
  }
  return name === undefined ? undefined : { table, name, place: context.place(element, nameField) };
}

/** Whether two relations are one table under one alias, whatever their filters. */
export function isSameRelation(a: xml.RelationOrJoin, b: xml.Relation): boolean {
  if (a.kind === 'table' && b.kind === 'table') {
    return a.name === b.name && a.schema === b.schema && aliasOf(a) === aliasOf(b);
  }
  return JSON.stringify(a) === JSON.stringify(b);
}

function relationOf(relation: xml.Relation, context: Context): Relation {
  const alias = aliasOf(relation);
  switch (relation.kind) {
    case 'table':
      return { kind: 'table', schema: relation.schema, name: relation.name, alias };
    case 'view':
      return { kind: 'view', sql: context.sql(relation.sql, [relation]), alias };
    case 'inlineTable':
      return {
        kind: 'rows',
        columns: relation.columns.map(({ name, type }) => ({ name, type: inlineTypeOf(type) })),
        rows: relation.rows.map((row) => relation.columns.map(({ name }) => inlineValue(row, name))),
        alias,
      };
  }
}

function inlineValue(row: Readonly<Record<string, string>>, column: string): string | null {
  return Object.hasOwn(row, column) ? row[column]! : null;
}
