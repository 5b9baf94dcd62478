import type { Database } from '@cubewright/dialects';
import type { Probe } from '../cache/probe.ts';
import type { PluginOptions, SchemaSupply } from '../plugins/plugin-options.ts';
import type { Settings } from '../settings/settings.ts';

/** The schema, its plug-ins and its settings are given as they are to `createEngine`. */
export interface LocalCopyOptions extends PluginOptions {
  readonly schema: SchemaSupply;
  /** The source. It stays the caller's to close. */
  readonly database: Database;
  readonly settings?: Partial<Settings> | undefined;
  /** The copy's file. A folder beside it, named the same with `.state`, holds what processes share about it. */
  readonly path: string;
  /** By the name of a table, a column whose new values are never less than its old ones. A refresh then reads only the new rows. */
  readonly append?: Readonly<Record<string, string>> | undefined;
  /** By the name of a table, columns to copy that the schema does not name, such as those that roles built in code filter by. */
  readonly columns?: Readonly<Record<string, readonly string[]>> | undefined;
  /** When to refresh, as a cron expression: `30 3 * * *` is each night at 03:30. */
  readonly schedule?: string | undefined;
  /** That of the schedule, such as `Europe/Paris`. The default is the process's. */
  readonly timeZone?: string | undefined;
  /** Refreshes when its answer changes. */
  readonly probe?: Probe | undefined;
  /** Refreshes whenever there is no copy, a flush has outdated it, or it lacks something that the schema reads. */
  readonly keepUsable?: boolean | undefined;
  /** With `false` it never refreshes by itself, as suits a short-lived process. A refresh still notes the probe's answer. */
  readonly isWatched?: boolean | undefined;
  /** DuckDB's own settings, such as `{ memory_limit: '2GB', threads: '4' }`, for queries and for refreshes. */
  readonly duckdb?: Readonly<Record<string, string>> | undefined;
  /** Hears how each refresh of this process ended, those that nobody awaits among them. */
  readonly onRefresh?: ((event: RefreshEvent) => void) | undefined;
}

export interface RefreshOptions {
  /** Reads every table whole, even those that `append` names. */
  readonly whole?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: CopyProgress) => void) | undefined;
}

export interface CopyProgress {
  readonly table: string;
  /** From 1. */
  readonly tableNumber: number;
  readonly tableCount: number;
  /** Read of this table so far. */
  readonly rowCount: number;
}

export interface RefreshEvent {
  readonly cause: 'request' | 'schedule' | 'probe' | 'flush' | 'schema' | 'no copy';
  readonly milliseconds: number;
  /** Why it failed, if it did. */
  readonly error?: unknown;
}

/** It is plain data, and survives JSON unchanged. No role applies to it. */
export interface LocalCopyState {
  readonly path: string;
  /** When the source was read, as an ISO time. Absent while there is no copy that can be used. */
  readonly asOf?: string;
  readonly bytes: number;
  /** How long the copy took to make. */
  readonly milliseconds: number;
  /** Whether this process is refreshing it. */
  readonly isRefreshing: boolean;
  /** Of the latest refresh by any process, or of the probe, if that failed. */
  readonly failure?: { readonly at: string; readonly message: string };
  /** `rowsRead` is less than `rowCount` where rows were appended. */
  readonly tables: readonly { readonly name: string; readonly rowCount: number; readonly rowsRead: number }[];
  readonly cubes: readonly CopiedCubeState[];
}

export interface CopiedCubeState {
  readonly name: string;
  readonly readsFrom: 'copy' | 'database';
  /** Why it reads the database. */
  readonly reason?: string;
  /** Why some of its columns are not in the copy. A query that needs one of those reads the database. */
  readonly leftOut: readonly string[];
}

/** A copy in DuckDB of what a schema reads. Any number of engines and processes may share it. */
export interface LocalCopy {
  /**
   * Makes a new copy beside the old one and swaps it in. Once it resolves, the copy has every change that the source had
   * when it was called. If it fails, the old copy goes on serving.
   */
  refresh(options?: RefreshOptions): Promise<LocalCopyState>;
  state(): LocalCopyState;
  /** Stops any refresh. Running queries end on the copy, and later ones read the source. The file stays. */
  close(): Promise<void>;
}
