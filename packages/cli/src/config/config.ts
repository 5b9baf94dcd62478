import type { DataFileConfig } from '@cubewright/infer';
import type { EngineOptions, Settings } from '@cubewright/rolap';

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

export interface CacheConfig {
  /** The URL of a Redis server, through which servers share cells and flushes. */
  readonly redis: string;
  /** What the keys in Redis start with. */
  readonly prefix?: string;
  /** The seconds for which Redis keeps cells. */
  readonly timeToLive?: number;
}

/** What someone may see and do on the server. */
export interface Rights {
  /** Roles of the schema, which act as their union. Without them the catalog's roles apply, or else the schema's default. */
  readonly roles?: readonly string[];
  /** If given, the only catalogs that they see, each with any roles that apply there in place of `roles`. */
  readonly catalogs?: Readonly<Record<string, { readonly roles?: readonly string[] }>>;
  readonly permissions?: readonly Permission[];
}

/** To flush caches by the route, to refresh a cube from an XMLA client, to read metrics, and to see SQL. */
export type Permission = 'flush' | 'refresh' | 'metrics' | 'sql';

export interface UserConfig extends Rights {
  /** From `cubewright hash-password`. */
  readonly passwordHash: string;
}

export interface Identity extends Rights {
  readonly name: string;
  /** Handed to role providers. */
  readonly attributes?: Readonly<Record<string, unknown>>;
}

/** Says who is asking, or refuses with a `Response`. With `undefined` the request is left to `users`, or refused. */
export type Authenticate = (
  request: Request,
) => Identity | Response | undefined | Promise<Identity | Response | undefined>;

export interface ServerConfig {
  readonly host?: string;
  readonly port?: number;
  readonly workers?: number;
  /** PEM files. */
  readonly tls?: { readonly cert: string; readonly key: string; readonly passphrase?: string };
  /** The host's own authentication: a function, or a package or file that has one as its default export. */
  readonly authenticate?: string | Authenticate;
  /** Lets in those who give no credentials, with these rights. */
  readonly anonymous?: Rights;
  /** The names by which clients reach the server, beside `localhost` and addresses. */
  readonly allowedHosts?: readonly string[];
  /** The address that clients use, where a proxy stands in front. */
  readonly publicUrl?: string;
  /** The origins of the web pages that may call the server. */
  readonly cors?: { readonly origins: readonly string[] };
  /** Whether to serve the workbench. */
  readonly workbench?: boolean;
  readonly logLevel?: LogLevel;
  readonly maxRequestBytes?: number;
  /** How long running requests get to finish at shutdown. */
  readonly graceSeconds?: number;
}

export const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof logLevels)[number];

/** Gives a configuration in TypeScript or JavaScript its types. */
export function defineConfig(config: Config): Config {
  return config;
}
