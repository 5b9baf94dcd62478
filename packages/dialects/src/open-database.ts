import type { PoolOptions } from './database/create-database.ts';
import type { Database } from './database/database.ts';
import { databaseId } from './database/database-id.ts';
import { DatabaseError } from './errors/database-error.ts';

export interface OpenOptions extends PoolOptions {
  /** Refuses writes. A DuckDB or SQLite file must then exist, and other processes may read it at the same time. */
  readonly readOnly?: boolean | undefined;
}

type Open = (options: OpenOptions & { readonly url: string }) => Promise<Database>;

const openDuckdb: Open = async (options) => (await import('./duckdb/index.ts')).duckdb(options);
const openPostgres: Open = async (options) => (await import('./postgres/index.ts')).postgres(options);
const openMysql: Open = async (options) => (await import('./mysql/index.ts')).mysql(options);
const openSqlite: Open = async (options) => (await import('./sqlite/index.ts')).sqlite(options);
const openClickhouse: Open = async (options) => (await import('./clickhouse/index.ts')).clickhouse(options);
const openOracle: Open = async (options) => (await import('./oracle/index.ts')).oracle(options);
const openTrino: Open = async (options) => (await import('./trino/index.ts')).trino(options);

const SCHEMES: ReadonlyMap<string, Open> = new Map([
  ['duckdb', openDuckdb],
  ['postgres', openPostgres],
  ['postgresql', openPostgres],
  ['mysql', openMysql],
  ['mariadb', openMysql],
  ['sqlite', openSqlite],
  ['clickhouse', openClickhouse],
  ['ch', openClickhouse],
  ['oracle', openOracle],
  ['trino', openTrino],
]);

/** Opens a database by its URL or its JDBC URL, and loads only that database's driver. */
export async function openDatabase(url: string, options: OpenOptions = {}): Promise<Database> {
  const scheme = /^(?:jdbc:)?([a-z][a-z\d+]*):/i.exec(url)?.[1]?.toLowerCase();
  const open = scheme && SCHEMES.get(scheme);
  if (open) return Object.assign(await open({ ...options, url }), { id: databaseId(url) });

  // The URL is not repeated, since it may hold a password.
  const problem = scheme ? `${scheme}: is not a supported kind of database` : 'The database URL has no scheme';
  const known = [...SCHEMES.keys()].map((name) => `${name}:`).join(', ');
  throw new DatabaseError({
    code: 'CONFIG_DATABASE_URL',
    message: `${problem}. Start the URL with one of ${known} as in duckdb:sales.csv or postgres://user@host/database.`,
  });
}
