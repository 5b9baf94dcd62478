import type { CubeBrowser, FunctionDescription, ParameterInfo, Result } from '@cubewright/calc';
import type { Database } from '@cubewright/dialects';
import type { DrillthroughStatement, Formula, SelectStatement } from '@cubewright/mdx-parser';
import type { Row, SelectQuery, Table } from '@cubewright/query';
import type { Cube, User } from '@cubewright/udf-sdk';
import type { RoleChoice } from '../access/role-book.ts';
import type { AggregateControl } from '../aggregates/aggregate-control.ts';
import type { CacheControl } from '../cache/cache-control.ts';
import type { Probe } from '../cache/probe.ts';
import type { SegmentCache } from '../cache/shared/segment-cache.ts';
import type { DrillthroughOptions, DrillthroughResult } from '../drillthrough/drillthrough.ts';
import type { DataAge } from '../explain/data-age.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Hooks } from '../hooks/hooks.ts';
import type { LocalCopy } from '../local-copy/local-copy.ts';
import type { HeapGauge } from '../memory/heap.ts';
import type { PluginOptions, SchemaSupply } from '../plugins/plugin-options.ts';
import type { QueryOptions } from '../request/query-options.ts';
import type { Schema, Schema4, SchemaProblem } from '../schema-files.ts';
import type { Settings } from '../settings/settings.ts';

export interface EngineOptions extends PluginOptions {
  /** The text or bytes of a schema file, a model object, or a function that gives one of those. */
  readonly schema: SchemaSupply;
  /** It stays the caller's: closing the engine leaves it open. */
  readonly database: Database;
  readonly settings?: Partial<Settings> | undefined;
  /** That of a request which names none, in place of the schema's `defaultRole`. */
  readonly role?: QueryOptions['role'];
  /** They hear of each query and each SQL statement. */
  readonly hooks?: Hooks | readonly Hooks[] | undefined;
  /** Shares cells and flushes with other engines. It stays the caller's to close. */
  readonly segmentCache?: SegmentCache | undefined;
  /** Engines share cells only if this is equal. It is `database.id` unless given; with neither, none are shared. */
  readonly databaseId?: string | undefined;
  /** From `openLocalCopy`. Queries read it in place of the database wherever it has the same answer. It stays the caller's to close. */
  readonly localCopy?: LocalCopy | undefined;
  /** Is asked before a request, and empties the caches when its answer changes. A local copy takes a probe of its own. */
  readonly probe?: Probe | undefined;
  /** Unless given, the engine only reads the size of the heap. A server of its own can give `collectingHeapGauge()`. */
  readonly heapGauge?: HeapGauge | undefined;
}

export interface SelectOptions extends QueryOptions {
  /** Properties to read for the members of every axis, for `axis.property`, beside those that the query lists. */
  readonly memberProperties?: readonly string[] | undefined;
  /** Reads everything from one snapshot of the database, and nothing from the cache. Else `snapshotReads` decides. */
  readonly snapshot?: boolean | undefined;
  /**
   * Is given the answer, and a browser that knows its very members. A later `browse` may not: the cache can be flushed
   * or trimmed between the two. It is called again if the query is run again.
   */
  readonly inspect?: ((result: QueryResult, browser: CubeBrowser) => Promise<void>) | undefined;
}

/** They stand in for those that the query lacks. */
export interface TableOptions
  extends QueryOptions,
    Pick<SelectOptions, 'snapshot'>,
    Pick<SelectQuery, 'timeZone' | 'today'> {}

export interface QueryResult extends Result {
  /** An object for each position of the rows, with a key for each of their hierarchies and for each column. */
  toRows(): Row[];
  /** Given by an engine that has a local copy. */
  readonly age?: DataAge;
}

export interface ExplainOptions extends SelectOptions {
  /** Is given the answer too, so that the query need not run twice. */
  readonly onResult?: ((result: QueryResult) => void) | undefined;
}

export interface BrowseOptions extends QueryOptions {
  /** Calculated members and sets to show beside the cube's own. */
  readonly formulas?: readonly Formula[] | undefined;
}

/** One schema, one database and their caches. It is meant to live long, and to answer many queries at once. */
export interface Engine {
  /**
   * The model that it serves, whole: no role applies to it. Of a Mondrian 4 schema it has the roles, parameters, sets
   * and functions, and the cubes without their dimensions and stored measures.
   */
  readonly schema: Schema;
  /** The whole model, if it is that of a Mondrian 4 schema. */
  readonly schema4?: Schema4 | undefined;
  readonly schemaName: string;
  readonly schemaDescription: string | undefined;
  /** What is doubtful in the schema, though it loaded. */
  readonly warnings: readonly SchemaProblem[];
  /** The names of the schema's roles. */
  readonly roles: readonly string[];
  /** Those that were given, and the defaults of the rest. */
  readonly settings: Settings;
  readonly aggregates: AggregateControl;
  readonly cache: CacheControl;
  /** Answers a SELECT statement, given as text or as a syntax tree. */
  query(mdx: string | SelectStatement, options?: SelectOptions): Promise<QueryResult>;
  /** Answers a query that is given as data, with rows. It compiles to MDX, so roles and caches apply as they do there. */
  select(query: SelectQuery, options?: TableOptions): Promise<Table & Pick<QueryResult, 'age'>>;
  /**
   * Answers a query as `query` does, with the caches as they are, and tells how. Its SQL and row counts are not
   * screened by the role, so show them only to those who may see the database.
   */
  explain(mdx: string | SelectStatement, options?: ExplainOptions): Promise<Explanation>;
  /** The roles that the role providers give a user, for the option `role`. An empty list lets nothing be seen. */
  rolesOf(user: User, options?: Pick<QueryOptions, 'signal'>): Promise<RoleChoice[]>;
  /** The functions and operators that a query can use, those of plug-ins among them. */
  functions(): FunctionDescription[];
  /** The fact rows behind a cell of a DRILLTHROUGH or SELECT statement. */
  drillthrough(
    mdx: string | DrillthroughStatement | SelectStatement,
    options?: DrillthroughOptions,
  ): Promise<DrillthroughResult>;
  /** As `drillthrough`, in at least one batch. Rows are read only as batches are taken; leaving the loop ends it. */
  streamDrillthrough(
    mdx: string | DrillthroughStatement | SelectStatement,
    options?: DrillthroughOptions,
  ): AsyncIterable<DrillthroughResult>;
  /** The parameters that a query defines or reads. */
  parameters(mdx: string | SelectStatement, options?: QueryOptions): Promise<ParameterInfo[]>;
  /** The cubes that the role may see, with the hierarchies that it may see. */
  cubes(options?: QueryOptions): Promise<Cube[]>;
  /**
   * Looks through a cube's measures, sets and members. The browser is good until `work` ends. If a local copy lacks what
   * it is asked, `work` is called once more, with a browser of the database.
   */
  browse<T>(cube: string, work: (browser: CubeBrowser) => Promise<T>, options?: BrowseOptions): Promise<T>;
  /**
   * Replaces the schema, and empties the caches. Requests that are running end on the old one.
   *
   * @throws `SchemaError` as `createEngine` does. The old schema then goes on serving, with its caches.
   */
  reload(schema: SchemaSupply): Promise<void>;
  /** Stops the queries that are running, and frees the caches. Results that were given stay usable. */
  close(): Promise<void>;
}
