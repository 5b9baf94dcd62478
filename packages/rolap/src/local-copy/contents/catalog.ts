/**
 * A schema of Mondrian 4, or one with row filters, asks the database about its tables as it loads. The answers are kept
 * with the copy, so that the same schema loads again without the source.
 */
import type { ColumnInfo, Database, TableInfo } from '@cubewright/dialects';
import type { SchemaContent } from '../../plugins/schema-content.ts';
import { digestOf, type RecordedCatalog } from './manifest.ts';

/** A database that notes in `catalog` what it is asked. */
export function recordCatalog(
  database: Database,
  content: SchemaContent,
): { readonly database: Database; readonly catalog: RecordedCatalog } {
  const tables: Record<string, TableInfo[]> = {};
  const columns: Record<string, readonly ColumnInfo[]> = {};
  const recording = withCatalog(database, {
    async tables(options) {
      const found = await database.tables(options);
      tables[digestOf([options?.schema])] = found;
      return found;
    },
    async columns(relation, options) {
      const found = await database.columns(relation, options);
      columns[digestOf(relation)] = found;
      return found;
    },
  });
  return { database: recording, catalog: { schema: schemaKey(content), tables, columns } };
}

/** A database that answers from `catalog`, if that was recorded for the same schema. */
export function replayCatalog(
  database: Database,
  content: SchemaContent,
  catalog: RecordedCatalog | undefined,
): Database {
  const isOfUse = catalog !== undefined && Object.keys(catalog.columns).length > 0;
  if (!isOfUse || catalog.schema !== schemaKey(content)) return database;
  return withCatalog(database, {
    tables: async (options) => catalog.tables[digestOf([options?.schema])] ?? database.tables(options),
    columns: async (relation, options) => catalog.columns[digestOf(relation)] ?? database.columns(relation, options),
  });
}

function withCatalog(database: Database, catalog: Pick<Database, 'tables' | 'columns'>): Database {
  return Object.assign(Object.create(database) as Database, catalog);
}

function schemaKey({ source }: SchemaContent): string {
  return digestOf(source instanceof Uint8Array ? Buffer.from(source).toString() : source);
}
