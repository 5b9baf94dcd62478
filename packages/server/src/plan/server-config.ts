import type { LogLevel } from '../basics/log-levels.ts';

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
  /** What row filters read, such as a tenant. Role providers are handed them too. */
  readonly attributes?: Readonly<Record<string, unknown>>;
}

/** To flush caches by the route, to refresh a cube from an XMLA client, to read metrics, and to see SQL. */
export type Permission = 'flush' | 'refresh' | 'metrics' | 'sql';

export interface UserConfig extends Rights {
  /** From `hashPassword`, or `cubewright hash-password`. */
  readonly passwordHash: string;
}

export interface Identity extends Rights {
  readonly name: string;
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
  /** The host's own authentication: a function or, in a configuration file, a module that has one as its default export. */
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
  /** How long a client may leave its answer unread before it is cut off. */
  readonly stallSeconds?: number;
}
