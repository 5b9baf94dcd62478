import type { PoolOptions } from './database/create-database.ts';
import type { Database } from './database/database.ts';
import { databaseId } from './database/database-id.ts';
import { DatabaseError } from './errors/database-error.ts';

export interface OpenOptions extends PoolOptions {
  /** Refuses writes. A DuckDB or SQLite file must then exist, and other processes may read it at the same time. */
  readonly readOnly?: boolean | undefined;
  /** Contributed kinds of database: each package's default export, or its whole module. They go before the built-in ones. */
  readonly dialects?: readonly (DialectPackage | { readonly default: DialectPackage })[] | undefined;
}

/** The default export of a package that adds a kind of database. */
export interface DialectPackage {
  /** How its URLs start, without the colon: `firebird` for `firebird://…` and `jdbc:firebird://…`. */
  readonly schemes: readonly string[];
  open(options: Omit<OpenOptions, 'dialects'> & { readonly url: string }): Promise<Database>;
}

const BUILT_IN: readonly DialectPackage[] = [
  { schemes: ['duckdb'], open: async (options) => (await import('./duckdb/index.ts')).duckdb(options) },
  {
    schemes: ['postgres', 'postgresql'],
    open: async (options) => (await import('./postgres/index.ts')).postgres(options),
  },
  { schemes: ['mysql', 'mariadb'], open: async (options) => (await import('./mysql/index.ts')).mysql(options) },
  { schemes: ['sqlite'], open: async (options) => (await import('./sqlite/index.ts')).sqlite(options) },
  {
    schemes: ['clickhouse', 'ch'],
    open: async (options) => (await import('./clickhouse/index.ts')).clickhouse(options),
  },
  { schemes: ['oracle'], open: async (options) => (await import('./oracle/index.ts')).oracle(options) },
  { schemes: ['trino'], open: async (options) => (await import('./trino/index.ts')).trino(options) },
];

const SCHEME = /^[a-z][a-z\d+.-]*$/i;

/** Opens a database by its URL or its JDBC URL, and loads only that database's driver. */
export async function openDatabase(url: string, { dialects = [], ...options }: OpenOptions = {}): Promise<Database> {
  const packages = new Map([...bySchemes(BUILT_IN), ...bySchemes(contributed(dialects))]);
  const scheme = /^(?:jdbc:)?([a-z][a-z\d+.-]*):/i.exec(url)?.[1]?.toLowerCase();
  const chosen = scheme && packages.get(scheme);
  if (chosen) {
    const database = await chosen.open({ ...options, url });
    if (typeof database?.query !== 'function') {
      throw badDialect(`The package for ${scheme}: opened no database. Its open must give what createDatabase gives.`);
    }
    return Object.assign(database, { id: database.id ?? databaseId(url) });
  }

  // The URL is not repeated, since it may hold a password.
  const problem = scheme ? `${scheme}: is not a supported kind of database` : 'The database URL has no scheme';
  const known = [...packages.keys()].map((name) => `${name}:`).join(', ');
  throw new DatabaseError({
    code: 'CONFIG_DATABASE_URL',
    message:
      `${problem}. Start the URL with one of ${known} as in duckdb:sales.csv or postgres://user@host/database. ` +
      'For another kind, name its package in dialects.',
  });
}

function contributed(dialects: NonNullable<OpenOptions['dialects']>): DialectPackage[] {
  if (!Array.isArray(dialects)) throw badDialect('dialects must be a list.');
  const packages = dialects.map((entry, index): DialectPackage => {
    const candidate = entry?.default ?? entry;
    const { schemes, open } = candidate ?? {};
    const hasSchemes = Array.isArray(schemes) && schemes.every((name) => typeof name === 'string' && SCHEME.test(name));
    if (hasSchemes && typeof open === 'function') return candidate;
    throw badDialect(
      `Entry ${index + 1} of dialects is no dialect package, whose default export is like { schemes: ['acme'], open }.`,
    );
  });
  return [...new Set(packages)];
}

function bySchemes(packages: readonly DialectPackage[]): Map<string, DialectPackage> {
  const found = new Map<string, DialectPackage>();
  for (const entry of packages) {
    for (const scheme of new Set(entry.schemes.map((name) => name.toLowerCase()))) {
      if (found.has(scheme)) throw badDialect(`Two packages in dialects open ${scheme}: URLs. Keep one.`);
      found.set(scheme, entry);
    }
  }
  return found;
}

function badDialect(message: string): DatabaseError {
  return new DatabaseError({ code: 'CONFIG_DATABASE_OPTION', message });
}
