import { resolve } from 'node:path';
import type * as DuckDB from '@duckdb/node-api';
import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import { loadNativeDriver } from '../driver/load-driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { connectError } from '../pool/errors.ts';
import { dataFilesAt } from './data-files.ts';
import { duckdbDialect } from './dialect.ts';
import { duckdbDriver } from './driver.ts';
import { loadFile } from './load-file.ts';

export { duckdbDialect };

export interface DuckdbOptions extends PoolOptions {
  /**
   * `duckdb:PATH`, where the path is a database file, a CSV or Parquet file, or a folder of such files. DuckDB's
   * settings may follow, as in `?threads=2`. The default is `duckdb::memory:`.
   */
  readonly url?: string | undefined;
  /** CSV and Parquet files, or patterns of them, by table name. They make a database in memory. */
  readonly files?: Readonly<Record<string, string>> | undefined;
  /** The caller's own instance, which stays open. */
  readonly instance?: DuckDB.DuckDBInstance | undefined;
  /** Opens a database file, which must exist, for reading only. */
  readonly readOnly?: boolean | undefined;
}

const MEMORY = ':memory:';

/** Opens a DuckDB database. A database file that does not exist is created. */
export async function duckdb(options: DuckdbOptions = {}): Promise<Database> {
  const { path, settings } = parseUrl(options.url ?? 'duckdb:');
  if ([path !== MEMORY, options.files, options.instance].filter(Boolean).length > 1) {
    throw new DatabaseError({
      code: 'CONFIG_DATABASE_OPTION',
      message: 'Give only one of a path, files and instance.',
    });
  }
  const api = await loadNativeDriver<typeof DuckDB>('@duckdb/node-api');
  let database: Database | undefined;
  try {
    const files = path === MEMORY ? (options.files ?? {}) : await dataFilesAt(path);
    const config = { autoinstall_known_extensions: 'false', ...settings };
    // Two instances on one file would not see each other's writes, so files go through DuckDB's cache.
    const instance =
      options.instance ??
      (files
        ? await api.DuckDBInstance.create(MEMORY, config)
        : await api.DuckDBInstance.fromCache(
            resolve(path),
            options.readOnly ? { ...config, access_mode: 'read_only' } : config,
          ));
    database = await createDatabase({
      dialect: duckdbDialect,
      driver: duckdbDriver(api, instance, !options.instance),
      maxConnections: options.maxConnections ?? 64,
      initialConnections: options.initialConnections ?? 3,
      poolTimeout: options.poolTimeout,
    });
    for (const [table, file] of Object.entries(files ?? {})) await loadFile(database, table, file);
    return database;
  } catch (error) {
    await database?.close();
    throw connectError(error, {});
  }
}

function parseUrl(url: string): { path: string; settings: Record<string, string> } {
  const match = /^(?:jdbc:)?duckdb:(?:\/\/)?(.*?)(?:\?(\w+=.*))?$/is.exec(url);
  if (!match) throw new DatabaseError({ code: 'CONFIG_DATABASE_URL', message: 'A DuckDB URL starts with duckdb:.' });
  return { path: match[1] || MEMORY, settings: Object.fromEntries(new URLSearchParams(match[2])) };
}
