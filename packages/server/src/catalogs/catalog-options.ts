import { resolve } from 'node:path';
import { type Database, openDatabase } from '@cubewright/dialects';
import type { EngineOptions } from '@cubewright/rolap';
import { isOpenCopy, openEngine } from '@cubewright/rolap/internal';
import type { LocalCopy, LocalCopyOptions } from '@cubewright/rolap/local-copy';
import { stampOf } from '../basics/file-stamp.ts';
import type { CatalogSource, GivenByServer, OpenedCatalog } from '../plan/catalog-source.ts';

/** A local copy that the server makes and keeps. Unless `keepUsable` is false, it refreshes one that a cube cannot read. */
export type LocalCopyConfig = Pick<
  LocalCopyOptions,
  'path' | 'append' | 'columns' | 'schedule' | 'timeZone' | 'keepUsable' | 'duckdb'
>;

export interface CatalogOptions extends Omit<EngineOptions, 'database' | 'role' | 'localCopy'> {
  /** The path of a local copy, or all its options; the catalog's `probe` then refreshes it. One that is open stays the caller's. */
  readonly localCopy?: string | LocalCopyConfig | LocalCopy | undefined;
  /**
   * A database, which stays the caller's to close. Or a URL, or a function that opens one: the server then opens it for
   * each load of the catalog, and closes it.
   */
  readonly database: Database | string | (() => Promise<Database>);
  /** The role, or union of roles, of whoever has none of their own. */
  readonly roles?: readonly string[];
  /** Files that the schema or the database is read from. When one changes, the catalog is loaded again. */
  readonly watch?: readonly string[] | undefined;
}

export function sourceOf(name: string, { roles, watch = [], ...options }: CatalogOptions): CatalogSource {
  const { database, segmentCache, ...plain } = options;
  const copy = copyOf(options);
  return {
    name,
    roles,
    hasRoleProviders: options.plugins?.some(({ roleProviders }) => roleProviders?.length) ?? false,
    files: watch,
    copyPath: copy === undefined || isOpenCopy(copy) ? undefined : resolve(copy.path),
    revision: async () => [plain, identityOf(database), identityOf(segmentCache), watch.map(stampOf)],
    open: (given) => open(options, given),
  };
}

async function open(options: CatalogOptions, { copy: keeping, ...given }: GivenByServer): Promise<OpenedCatalog> {
  const database = await databaseOf(options);
  const closeDatabase = async (): Promise<void> => (database === options.database ? undefined : database.close());
  try {
    const hooks = [...given.hooks, ...[options.hooks ?? []].flat()];
    const segmentCache = options.segmentCache ?? given.segmentCache;
    const copy = copyOf(options);
    const localCopy = copy === undefined || isOpenCopy(copy) ? copy : { ...keeping, ...copy };
    const opened = await openEngine({ ...given, ...options, database, hooks, segmentCache, localCopy });
    return { ...opened, database, close: () => opened.close().finally(closeDatabase) };
  } catch (error) {
    await closeDatabase();
    throw error;
  }
}

function copyOf({ localCopy }: CatalogOptions): LocalCopyConfig | LocalCopy | undefined {
  return typeof localCopy === 'string' ? { path: localCopy } : localCopy;
}

async function databaseOf({ database }: CatalogOptions): Promise<Database> {
  if (typeof database === 'string') return openDatabase(database, { readOnly: true });
  return typeof database === 'function' ? database() : database;
}

const identities = new WeakMap<object, symbol>();

/** Two databases can look alike, as their state is private. */
function identityOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!identities.has(value)) identities.set(value, Symbol());
  return identities.get(value);
}
