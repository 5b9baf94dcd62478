import type { DataFileConfig } from '@cubewright/infer';
import type { EngineOptions, Probe, Settings } from '@cubewright/rolap';
import type { CacheConfig, LocalCopyConfig, ServerConfig, UserConfig } from '@cubewright/server';

/** What a `cubewright.config` file holds. Paths are relative to that file. */
export interface Config {
  /** The version of this format. */
  readonly version?: 1;
  readonly catalogs?: Readonly<Record<string, CatalogConfig>>;
  /** The catalog of a command without `--catalog`, where there are several. */
  readonly defaultCatalog?: string;
  /** A Mondrian `datasources.xml`, whose catalogs join those above. */
  readonly dataSources?: string;
  /** Databases by name, for a catalog's `database` and for `DataSource` in a connect string. */
  readonly databases?: Readonly<Record<string, string | DatabaseConfig | DataFilesConfig>>;
  /** Packages or files that each add a kind of database, whose URLs any catalog may then use. */
  readonly dialects?: readonly string[];
  /** For every catalog. */
  readonly plugins?: readonly PluginConfig[];
  /** For every catalog. They override `properties`. */
  readonly settings?: Partial<Settings>;
  /** A `mondrian.properties` file, for every catalog. */
  readonly properties?: string;
  /** For every catalog that does not say otherwise. */
  readonly allowScripts?: boolean;
  /** For every catalog that does not say otherwise. */
  readonly localeBundle?: string;
  readonly cache?: CacheConfig;
  readonly users?: Readonly<Record<string, UserConfig>>;
  readonly server?: ServerConfig;
}

export interface CatalogConfig {
  /** The schema file. It may be left to a connect string's `Catalog`. */
  readonly schema?: string;
  /** A URL, a Mondrian connect string, a name in `databases`, or data files. */
  readonly database: string | DatabaseConfig | DataFilesConfig;
  /** The path of a copy in DuckDB that queries read in place of the database, or all its options. */
  readonly localCopy?: string | LocalCopyConfig;
  /** A small SQL statement. When its answer changes, the local copy is refreshed, or without one the caches are emptied. */
  readonly probe?: string | Probe;
  /** The role, or union of roles, of whoever has none of their own. */
  readonly roles?: readonly string[];
  /** The locale of a query that names none. */
  readonly locale?: string;
  readonly plugins?: readonly PluginConfig[];
  readonly settings?: Partial<Settings>;
  readonly properties?: string;
  /** The names of the schema processors to run, in order. */
  readonly schemaProcessors?: readonly string[];
  /** Handed to the schema processors. */
  readonly processorProperties?: Readonly<Record<string, string>>;
  /** Runs the schema processors before each request, and reloads the schema if their result has changed. */
  readonly useContentChecksum?: boolean;
  /** The names of the change listeners to ask, if not all. */
  readonly changeListeners?: readonly string[];
  /** Runs the schema's `<Script>` elements, with all the rights of the process. */
  readonly allowScripts?: boolean;
  /** The `.properties` files of the schema processor `localize`: `i18n/locale` for `i18n/locale_de.properties`. */
  readonly localeBundle?: string;
}

export interface DatabaseConfig {
  /** A URL or a Mondrian connect string. */
  readonly url: string;
  readonly user?: string;
  /** Unlike one in the URL, it needs no percent-encoding. */
  readonly password?: string;
  readonly maxConnections?: number;
}

/** A database of CSV, Parquet and xlsx files, which are read afresh whenever it opens. */
export interface DataFilesConfig {
  /** Each file, or just its path, by the name of its table. */
  readonly files: Readonly<Record<string, string | DataFileConfig>>;
}

/**
 * A package or a file whose default export is a plug-in, a list of them, or a function that makes those from
 * `options`. A configuration in code may also hold the plug-in itself.
 */
export type PluginConfig = string | { readonly module: string; readonly options?: unknown } | Plugin;

export type Plugin = NonNullable<EngineOptions['plugins']>[number];

/** Gives a configuration in TypeScript or JavaScript its types. */
export function defineConfig(config: Config): Config {
  return config;
}
