import type { IncomingMessage } from 'node:http';
import type { SavedViewsOptions } from '@cubewright/workbench';
import type { LogLevel } from '../basics/log-levels.ts';
import type { Rights } from './rights.ts';
import type { BearerConfig, OidcConfig } from './sign-in-config.ts';

export interface CacheConfig {
  /** The URL of a Redis server, through which servers share cells and flushes. */
  readonly redis: string;
  /** What the keys in Redis start with. */
  readonly prefix?: string;
  /** The seconds for which Redis keeps cells. */
  readonly timeToLive?: number;
}

export interface UserConfig extends Rights {
  /** From `hashPassword`, or `cubewright hash-password`. */
  readonly passwordHash: string;
}

export interface Identity extends Rights {
  readonly name: string;
}

/**
 * Says who is asking, or refuses with a `Response`. With `undefined` the request is left to the other ways in. `incoming`
 * is Node's request, where there is one, with whatever the program around the server has put on it.
 */
export type Authenticate = (
  request: Request,
  incoming?: IncomingMessage,
) => Identity | Response | undefined | Promise<Identity | Response | undefined>;

export interface ServerConfig {
  readonly host?: string;
  readonly port?: number;
  readonly workers?: number;
  /** PEM files. */
  readonly tls?: { readonly cert: string; readonly key: string; readonly passphrase?: string };
  /** The host's own authentication: a function or, in a configuration file, a module that has one as its default export. */
  readonly authenticate?: string | Authenticate;
  /** Lets in those who send a signed token. */
  readonly bearer?: BearerConfig;
  /** Signs browsers in at an OpenID Connect provider. It needs `publicUrl`. */
  readonly oidc?: OidcConfig;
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
  /** Where the workbench keeps saved views. The command has a folder by default, and `createServer` has none. */
  readonly savedViews?: SavedViewsOptions | false;
  /** Whether to serve `/mcp`; by default, as the workbench is. */
  readonly mcp?: boolean;
  /** The origins of the web pages that may show the workbench in a frame. */
  readonly embed?: { readonly origins: readonly string[] };
  readonly logLevel?: LogLevel;
  readonly maxRequestBytes?: number;
  /** How long running requests get to finish at shutdown. */
  readonly graceSeconds?: number;
  /** How long a client may leave its answer unread before it is cut off. */
  readonly stallSeconds?: number;
}
