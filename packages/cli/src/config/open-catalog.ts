import { openDatabase } from '@cubewright/dialects';
import { createEngine, type Engine, type EngineOptions } from '@cubewright/rolap';
import { heapGauge } from '../heap-gauge.ts';
import type { Catalog } from './catalog.ts';
import { usageError } from './config-error.ts';
import { type OpenDatabase, openProjectFiles } from './data-files.ts';
import type { DatabaseSource } from './database-source.ts';
import { loadDialects } from './load-dialects.ts';
import { placeInFile, readSchemaFile, type SchemaFile } from './schema-file.ts';

export interface OpenCatalog extends OpenDatabase {
  readonly name: string;
  readonly catalog: Catalog;
  readonly schemaFile: SchemaFile;
  readonly engine: Engine;
  /** Closes the engine and the database. */
  close(): Promise<void>;
}

export interface OpenOptions {
  /** A database is opened for reading only, unless this is set. */
  readonly writable?: boolean;
  /** Further options for the engine. Its settings override the catalog's. */
  readonly engine?: Partial<Omit<EngineOptions, 'schema' | 'database' | 'plugins'>>;
}

export async function openCatalog(catalog: Catalog, options: OpenOptions = {}): Promise<OpenCatalog> {
  requireDatabase(catalog);
  const schemaFile = await readCatalogSchema(catalog);
  const { database, doubts } = await openCatalogDatabase(catalog, options);
  try {
    const engine = await createEngine({
      ...catalog.pluginUse,
      locale: catalog.locale,
      heapGauge,
      ...options.engine,
      schema: schemaFile.bytes,
      database,
      plugins: catalog.plugins,
      settings: { ...catalog.settings, ...options.engine?.settings },
    });
    const close = (): Promise<void> => engine.close().finally(() => database.close());
    return { name: catalog.name ?? engine.schemaName, catalog, schemaFile, engine, database, doubts, close };
  } catch (error) {
    await database.close();
    throw placeInFile(error, schemaFile);
  }
}

export async function readCatalogSchema({ schema: { path, text } }: Catalog): Promise<SchemaFile> {
  return text === undefined ? readSchemaFile(path) : { path, bytes: Buffer.from(text) };
}

export async function openCatalogDatabase(catalog: Catalog, { writable }: OpenOptions = {}): Promise<OpenDatabase> {
  const { url, maxConnections, files, dialects } = requireDatabase(catalog);
  if (files && writable) throw usageError('The catalog is read from data files, so nothing can be stored in it.');
  if (files) return openProjectFiles(files);
  const database = await openDatabase(url, {
    readOnly: !writable,
    maxConnections,
    dialects: dialects && (await loadDialects(dialects)),
  });
  return { database, doubts: [] };
}

function requireDatabase({ database }: Catalog): DatabaseSource {
  if (database) return database;
  throw usageError('Give --database, such as duckdb:shop.duckdb or postgres://user@host/shop.');
}
