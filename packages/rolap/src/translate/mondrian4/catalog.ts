import type { ColumnInfo, Database, Relation } from '@cubewright/dialects';
import { nearestNames } from '@cubewright/mdx-parser';
import type { SchemaError } from '@cubewright/schema';
import { mondrian4 as m4 } from '@cubewright/schema/internal';
import { findNamed } from '../../model/find-named.ts';
import { refusalOf } from '../../sql/refused-sql.ts';
import type { Context } from '../context.ts';
import { inlineTypeOf } from '../labels.ts';
import { dateRows } from './date-rows.ts';

/** What the database has for a declared table. */
export interface CatalogEntry {
  readonly relation: Relation;
  /** Undefined for a table that cannot be read. */
  readonly columns: readonly ColumnInfo[] | undefined;
  /** Why it cannot. */
  readonly problem?: SchemaError;
}

/** By alias. */
export type Catalog = ReadonlyMap<string, CatalogEntry>;

/** A Mondrian 4 schema leaves the types of its columns to the database, so that is asked for them. It reads no row. */
export async function readCatalog(schema: m4.Schema4, database: Database, context: Context): Promise<Catalog> {
  const entries = schema.physicalSchema.tables.map(async (declared) => {
    const relation = relationOf(declared, context);
    const stored = schema.quoteSql ? relation : await asStored(relation, database);
    return [relation.alias, await examine(stored, declared, database, context)] as const;
  });
  return new Map(await Promise.all(entries));
}

function relationOf(declared: m4.Relation, context: Context): Relation {
  const alias = m4.aliasOf(declared);
  if (declared.kind === 'query') return { kind: 'view', sql: context.sql(declared.sql, [declared]), alias };
  if (declared.kind !== 'inlineTable') return { kind: 'table', schema: declared.schema, name: declared.name, alias };

  const columns = declared.columnDefs
    .filter(({ kind }) => kind === 'column')
    .map(({ name, type = 'String' }) => ({ name, type: inlineTypeOf(type) }));
  const rows = declared.rows.map((row) => columns.map((_, index) => row[index]?.text ?? null));
  return { kind: 'rows', columns, rows, alias };
}

/** A name that is not quoted means the table that has it in any case. */
async function asStored(relation: Relation, database: Database): Promise<Relation> {
  if (relation.kind !== 'table') return relation;
  const { schema: written } = relation;
  for (const schema of new Set([written, written?.toUpperCase(), written?.toLowerCase()])) {
    const found = findNamed(await database.tables({ schema }), relation.name);
    if (found !== undefined) return { ...relation, schema, name: found.name };
  }
  return relation;
}

async function examine(
  relation: Relation,
  declared: m4.Relation,
  database: Database,
  context: Context,
): Promise<CatalogEntry> {
  if (relation.kind === 'rows') {
    const columns = relation.columns.map(
      ({ name, type }) => ({ name, type: type === 'bigint' ? 'integer' : type }) as const,
    );
    return { relation, columns };
  }
  const reading = database.columns(relation);
  const refusal = await refusalOf(reading);
  if (refusal === undefined) return { relation, columns: await reading };

  if (relation.kind !== 'table') {
    const message = `The database refuses the query "${relation.alias}": ${refusal.message}`;
    return { relation, columns: undefined, problem: context.error('SCHEMA_INVALID_SQL', message, [declared]) };
  }
  if (declared.kind === 'dateTable' && refusal.code === 'DATABASE_UNKNOWN_TABLE') {
    return examine(dateRows(declared, context), declared, database, context);
  }
  const known = (await database.tables({ schema: relation.schema })).map(({ name }) => name);
  const isMissing = refusal.code === 'DATABASE_UNKNOWN_TABLE';
  const message = isMissing
    ? `The database has no table "${relation.name}".`
    : `The table "${relation.name}" cannot be read: ${refusal.message}`;
  const suggestions = isMissing ? nearestNames(relation.name, known) : [];
  const problem = context.error('SCHEMA_UNKNOWN_TABLE', message, [declared, 'name'], suggestions);
  return { relation, columns: undefined, problem };
}
