import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { DataFileConfig } from '@cubewright/infer';
import { stampOf } from '@cubewright/infer/basics/internal';
import { nearestNames } from '@cubewright/mdx-parser';
import { type ConnectString, loginParametersOf, parseConnectString, withParameters } from '@cubewright/rolap/internal';
import type { DatabaseConfig, DataFilesConfig } from './config.ts';
import { configError } from './config-error.ts';
import type { ConfigFile } from './load-config.ts';
import type { DialectModules } from './load-dialects.ts';

export interface DatabaseSource {
  /** Ready for `openDatabase`. It may hold a password, so it is never shown. */
  readonly url: string;
  readonly maxConnections?: number | undefined;
  /** The contributed dialects that the URL may need. */
  readonly dialects?: DialectModules | undefined;
  /** Empty unless the database was given as a connect string. */
  readonly connect: ConnectString;
  /** The data files that are its tables, in place of the URL. */
  readonly files?: DataFiles | undefined;
  /** The state of each data file that it is made from, by its path. When one differs, it must be opened again. */
  readonly stamps: Readonly<Record<string, string>>;
}

export interface DataFiles {
  /** By the names of their tables. */
  readonly tables: Readonly<Record<string, DataFileConfig>>;
  /** The folder of the configuration. */
  readonly project: string;
}

/** Resolves a URL, a connect string or a name in `databases`. Files are relative to `folder`. */
export function resolveDatabase(
  given: string | DatabaseConfig | DataFilesConfig,
  folder: string,
  file: ConfigFile,
): DatabaseSource {
  if (typeof given === 'object' && 'files' in given) return dataFilesSource(given, folder);
  const { url, user, password, maxConnections } =
    typeof given === 'string' ? ({ url: given } as DatabaseConfig) : given;
  const connect = isConnectString(url) ? parseConnectString(url) : new Map<string, string>();
  const target = connect.size > 0 ? connect.get('jdbc') : url;
  const name = target === undefined ? connect.get('datasource') : /^[^:]*$/.exec(target)?.[0];

  let base: DatabaseSource;
  if (name !== undefined) base = namedDatabase(name, file);
  else if (target !== undefined) base = urlSource(withAbsolutePath(target, folder));
  else throw configError('CONFIG_CONNECT_STRING', 'The connect string has neither Jdbc nor DataSource.');

  const login = loginParametersOf(connect);
  return {
    ...base,
    url: withParameters(base.url, { ...login, user: user ?? login.user, password: password ?? login.password }),
    maxConnections: maxConnections ?? base.maxConnections,
    dialects: file.config.dialects && { specifiers: file.config.dialects, from: file.path ?? '' },
    connect: new Map([...base.connect, ...connect]),
  };
}

export function hasChangedFiles({ stamps }: DatabaseSource): boolean {
  return Object.entries(stamps).some(([path, stamp]) => stampOf(path) !== stamp);
}

function dataFilesSource(given: DataFilesConfig, folder: string): DatabaseSource {
  const files = Object.entries(given.files).map(([name, written]): [string, DataFileConfig] => {
    const file = typeof written === 'string' ? { path: written } : written;
    return [name, { ...file, path: resolve(folder, file.path) }];
  });
  const stamps = stampsOf(files.map(([, { path }]) => path));
  return {
    url: 'duckdb::memory:',
    connect: new Map(),
    files: { tables: Object.fromEntries(files), project: folder },
    stamps,
  };
}

/** DuckDB's URL may name a data file or a folder of them. */
function urlSource(url: string): DatabaseSource {
  const [, scheme = '', path = ''] = fileUrl.exec(url) ?? [];
  const isDuckdb = /duckdb/i.test(scheme);
  const isFolder = isDuckdb && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const paths = isFolder ? readdirSync(path).map((name) => join(path, name)) : [path];
  const dataFiles = paths.filter((path) => isDuckdb && /\.(parquet|[ct]sv(\.gz)?)$/i.test(path));
  return { url, connect: new Map(), stamps: stampsOf(dataFiles) };
}

function stampsOf(paths: readonly string[]): Record<string, string> {
  return Object.fromEntries(paths.map((path) => [path, stampOf(path)]));
}

function isConnectString(text: string): boolean {
  return /^\s*jdbc:mondrian:|^[\s;]*[\w. ]+=/i.test(text);
}

/** A JNDI name such as `java:comp/env/jdbc/Shop` is also found by its last part. */
function namedDatabase(name: string, file: ConfigFile): DatabaseSource {
  const { databases = {} } = file.config;
  const key = [name, name.split(/[/:]/).at(-1)!].find((key) => Object.hasOwn(databases, key));
  if (key !== undefined) {
    const { [key]: named, ...others } = databases;
    return resolveDatabase(named!, file.folder, { ...file, config: { databases: others } });
  }
  throw configError(
    'CONFIG_DATABASE_URL',
    `"${name}" is neither a URL, such as duckdb:sales.csv or postgres://user@host/database, nor a name under "databases" in the configuration.`,
    { suggestions: nearestNames(name, Object.keys(databases)) },
  );
}

const fileUrl = /^((?:jdbc:)?(?:duckdb|sqlite|chdb):)(?:\/\/)?(.*?)(\?\w+=.*)?$/is;

function withAbsolutePath(url: string, folder: string): string {
  const [, scheme, path, query = ''] = fileUrl.exec(url) ?? [];
  return path && !path.startsWith(':') ? `${scheme}${resolve(folder, path)}${query}` : url;
}
