import { type Database, openDatabase } from '@cubewright/dialects';
import type { Engine, EngineOptions } from '@cubewright/rolap';
import { type CatalogCopy, openEngine } from '@cubewright/rolap/internal';
import type { LocalCopy } from '@cubewright/rolap/local-copy';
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
  readonly localCopy: LocalCopy | undefined;
  /** Closes the engine, the local copy and the database. */
  close(): Promise<void>;
}

export interface OpenOptions {
  /** A database is opened for reading only, unless this is set. */
  readonly writable?: boolean;
  /** Further options for the engine. Its settings override the catalog's. */
  readonly engine?: Partial<Omit<EngineOptions, 'schema' | 'database' | 'plugins'>>;
  /** How the catalog's local copy is kept, or `false` to leave it aside. By default it is read as it is. */
  readonly copy?: Partial<CatalogCopy> | false;
}

export async function openCatalog(catalog: Catalog, options: OpenOptions = {}): Promise<OpenCatalog> {
  requireDatabase(catalog);
  const schemaFile = await readCatalogSchema(catalog);
  const { database, doubts } = await openCatalogDatabase(catalog, options);
  try {
    const { copy = { isWatched: false } } = options;
    const opened = await openEngine({
      ...engineOptionsFor(catalog, schemaFile, database),
      heapGauge,
      ...options.engine,
      settings: { ...catalog.settings, ...options.engine?.settings },
      localCopy: copy === false ? undefined : catalog.localCopy && { ...copy, ...catalog.localCopy },
    });
    const close = (): Promise<void> => opened.close().finally(() => database.close());
    return { ...opened, name: catalog.name ?? opened.engine.schemaName, catalog, schemaFile, database, doubts, close };
  } catch (error) {
    await database.close();
    throw placeInFile(error, schemaFile);
  }
}

/** What an engine and a local copy both take from a catalog. */
export function engineOptionsFor(catalog: Catalog, { bytes }: SchemaFile, database: Database): EngineOptions {
  const { pluginUse, locale, plugins, settings, probe } = catalog;
  return { ...pluginUse, locale, plugins, settings, probe, schema: bytes, database };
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
