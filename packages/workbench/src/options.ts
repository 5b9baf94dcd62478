import type { Engine, QueryOptions } from '@cubewright/rolap';
import type { LocalCopyState } from '@cubewright/rolap/local-copy';

export interface WorkbenchOptions {
  /** Engines by catalog name. The object is read at each request, so an engine can be replaced while serving. */
  readonly catalogs: Readonly<Record<string, Engine>>;
  /**
   * Says who is asking, or refuses with a `Response`, such as a 401. It is called for the page and for every call of
   * the API. Without it, everyone has each schema's default role and sees no SQL.
   */
  readonly identify?: ((request: Request) => WorkbenchUser | Response | Promise<WorkbenchUser | Response>) | undefined;
  /** The path of the page in the requests that the handler is given; `/` by default. */
  readonly basePath?: string | undefined;
  /** The origins, beside its own, of the pages that may show the workbench in a frame. Read at each request. */
  readonly embedOrigins?: readonly string[] | undefined;
  /** Where the page's files are, for a program that is bundled: a copy of `@cubewright/workbench/dist/page`. */
  readonly pageFolder?: string | URL | undefined;
  /** A larger result fails with `LIMIT_RESULT_CELLS`. 500,000 by default. */
  readonly maxCells?: number | undefined;
  /** A larger request fails with `LIMIT_REQUEST_SIZE`. 4 MiB by default. */
  readonly maxRequestBytes?: number | undefined;
  /** Where users' saved views are kept. Without it, none can be saved. */
  readonly savedViews?: SavedViewsOptions | undefined;
  /** How current a catalog of `catalogs` is, for the API to tell its clients. */
  readonly statusOf?: ((catalog: string) => CatalogStatus | undefined) | undefined;
  /** Told of each engine that a request takes from `catalogs`, so that one that is replaced can outlive its requests. */
  readonly onUse?: ((engine: Engine, request: Request) => void) | undefined;
  /** Told of the failures whose detail a user is not shown: bugs, and errors of the database or a plug-in. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
}

export interface SavedViewsOptions {
  /** It is made at the first save. Several processes may share it. */
  readonly folder: string;
  /** How many views one user may have. 200 by default. */
  readonly maxPerUser?: number | undefined;
  /** How many views there may be in all. 5,000 by default. */
  readonly maxViews?: number | undefined;
}

export interface WorkbenchUser {
  /** Shown on the page. */
  readonly name?: string | undefined;
  /** What tells the user from all others for good, where `name` may change or be shared. */
  readonly id?: string | undefined;
  /** Relative to the page. A POST to it ends the user's session, and answers `{ location }`: where to go next. */
  readonly signOutUrl?: string | undefined;
  /** The role of the user's queries, as `engine.query` takes it. */
  readonly role?: QueryOptions['role'];
  /** If given, the only catalogs that the user sees, each with the role that applies there in place of `role`. */
  readonly catalogs?: Readonly<Record<string, Pick<QueryOptions, 'role'>>> | undefined;
  /** What the row filters of the user's roles read, as `engine.query` takes them. */
  readonly attributes?: QueryOptions['attributes'];
  /** Whether the user may see plans, SQL and the error messages of the database and plug-ins. These can show what a role hides. */
  readonly maySeeSql?: boolean | undefined;
  /** Whether Refresh drops the cube's cached data, for everyone. Without it, Refresh only asks again. */
  readonly mayRefresh?: boolean | undefined;
  /** Whether the user may put a saved view in everyone's list. One without an `id` or a `name` needs it to save at all. */
  readonly mayPublish?: boolean | undefined;
}

export interface CatalogStatus {
  readonly schemaLoadedAt: Date;
  readonly dataLoadedAt: Date;
  readonly flushedAt?: Date | undefined;
  /** When all that was cached of a cube was last dropped. A flush may be of another cube, or of a part. */
  readonly refreshedAt?: ((cube: string) => Date | undefined) | undefined;
  /** The last moment at which its answers may have become others. */
  readonly changedAt: Date;
  /** Why it is older than its files, if it is. Only a user who may see SQL is given the reason. */
  readonly failure?: { readonly since: Date; readonly reason: string } | undefined;
  /** What may be wrong with the way that its data files were read. Only a user who may see SQL is given the texts. */
  readonly doubts?: readonly string[] | undefined;
  /** What the state of its local copy says. Only a user who may see SQL is given the message of a failure. */
  readonly localCopy?: Pick<LocalCopyState, 'asOf' | 'isRefreshing' | 'failure'> | undefined;
}
