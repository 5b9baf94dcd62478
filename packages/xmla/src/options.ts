import type { Engine, QueryOptions } from '@cubewright/rolap';
import type { SessionKey, SessionStore } from './sessions/session-store.ts';

export interface XmlaHandler {
  (request: Request): Promise<Response>;
  /** Stops what a session is running in this handler. */
  cancel(key: SessionKey): void;
}

export interface XmlaOptions {
  /**
   * Engines by catalog name; the first is the default. The object is read at each request, so an engine can be
   * replaced while serving.
   */
  readonly catalogs: Readonly<Record<string, Engine>>;
  /**
   * Says who is asking, or refuses with a `Response`, such as a 401. Without it, every client is the same nameless
   * user, who has no `role`.
   */
  readonly identify?: ((request: Request) => XmlaUser | Response | Promise<XmlaUser | Response>) | undefined;
  /** Where sessions are kept. By default, a `createSessionStore()` of the handler's own. */
  readonly sessions?: SessionStore | undefined;
  /** Told of a client's Cancel, to pass it to the `cancel` of the other handlers that share the sessions. */
  readonly onCancel?: ((key: SessionKey) => void | Promise<void>) | undefined;
  /** A larger request fails with `LIMIT_REQUEST_SIZE`. 4 MiB by default. */
  readonly maxRequestBytes?: number | undefined;
  /** Whether to compress responses for the clients that accept it. True by default. */
  readonly compress?: boolean | undefined;
  /** The address that DISCOVER_DATASOURCES gives out, where a proxy makes it differ from the request's. */
  readonly url?: string | undefined;
  /** Told of each engine that a request takes from `catalogs`, so that one that is replaced can outlive its requests. */
  readonly onUse?: ((engine: Engine, request: Request) => void) | undefined;
  /** Told of the failures whose detail a client is not shown: bugs, and errors of the database or a plug-in. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
  /** Told of each request once its answer has been written or given up, for logs and metrics. */
  readonly onAnswer?: ((answer: XmlaAnswer, request: Request) => void) | undefined;
}

export interface XmlaUser {
  /** A session can be used only under the name that began it. */
  readonly name?: string | undefined;
  /**
   * The user's roles, as `engine.query` takes them. A client's `Roles` property chooses among these. A user with none
   * has the schema's `defaultRole`; if the schema has none either, the user sees everything and may choose any role.
   */
  readonly role?: QueryOptions['role'];
  /** If given, the only catalogs that the user sees, each with the role that applies there in place of `role`. */
  readonly catalogs?: Readonly<Record<string, Pick<QueryOptions, 'role'>>> | undefined;
  /** What the row filters of the user's roles read, as `engine.query` takes them. */
  readonly attributes?: QueryOptions['attributes'];
  /** Whether the user's REFRESH CUBE drops the cube's cached data; otherwise it does nothing. True by default. */
  readonly mayRefresh?: boolean | undefined;
}

export interface XmlaAnswer {
  /**
   * One of a fixed set, fit for a metric's label: a rowset's name, such as `MDSCHEMA_CUBES`; a statement's kind, such as
   * `SELECT`; or `UNKNOWN` for a request that was not understood.
   */
  readonly operation: string;
  readonly user: string | undefined;
  readonly catalog: string | undefined;
  /** The code of the error, if it failed. A fault has the HTTP status 200, as clients expect. */
  readonly errorCode: string | undefined;
  readonly milliseconds: number;
}
