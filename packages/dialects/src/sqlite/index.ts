import { resolve } from 'node:path';
import type BetterSqlite3 from 'better-sqlite3';
import { createDatabase, type PoolOptions } from '../database/create-database.ts';
import type { Database } from '../database/database.ts';
import { badUrl } from '../driver/server-url.ts';
import { sqliteDialect } from './dialect.ts';
import { fileDriver, handleDriver } from './driver.ts';

export { sqliteDialect };

export interface SqliteUrlOptions extends PoolOptions {
  /** `sqlite:PATH`, `jdbc:sqlite:PATH` or `sqlite::memory:`. */
  readonly url: string;
  /** Opens the file, which must exist, for reading only. */
  readonly readOnly?: boolean | undefined;
}

export interface SqliteHandleOptions extends Pick<PoolOptions, 'poolTimeout'> {
  /**
   * The caller's own connection, which stays open. Statements then run in this thread, one at a time, and can be
   * stopped only between batches of rows.
   */
  readonly database: BetterSqlite3.Database;
}

/** Opens a SQLite database. A file that does not exist is created. */
export async function sqlite(options: SqliteUrlOptions | SqliteHandleOptions): Promise<Database> {
  const dialect = sqliteDialect;
  if ('database' in options) {
    return createDatabase({ ...options, dialect, driver: handleDriver(options.database), maxConnections: 1 });
  }
  const match = /^(?:jdbc:)?sqlite:(?:file:)?(?:\/\/)?(.*?)(?:\?(\w+=.*))?$/is.exec(options.url);
  if (!match) throw badUrl('A SQLite URL starts with sqlite:.');
  const path = match[1] && match[1] !== ':memory:' ? resolve(match[1]) : undefined;
  const readOnly = options.readOnly || new URLSearchParams(match[2]).get('mode') === 'ro';
  return createDatabase({
    dialect,
    driver: await fileDriver(path, readOnly && path !== undefined),
    maxConnections: options.maxConnections ?? 4,
    initialConnections: options.initialConnections ?? 1,
    poolTimeout: options.poolTimeout,
  });
}
