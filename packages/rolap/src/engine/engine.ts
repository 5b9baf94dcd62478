import type { Result } from '@cubewright/calc';
import type { Database } from '@cubewright/dialects';
import type { SelectStatement } from '@cubewright/mdx-parser';
import type { SchemaProblem, SchemaSource } from '@cubewright/schema';
import type { FunctionDefinition } from '@cubewright/udf-sdk';
import type { Settings } from '../settings/settings.ts';

export interface EngineOptions {
  /** The text or bytes of a schema file, or a model object. */
  readonly schema: SchemaSource;
  /** It stays the caller's: closing the engine leaves it open. */
  readonly database: Database;
  readonly plugins?: readonly FunctionDefinition[] | undefined;
  readonly settings?: Partial<Settings> | undefined;
}

export interface QueryOptions {
  /** The names of the schema's roles under which the query runs. */
  readonly role?: string | readonly string[] | undefined;
  /** A BCP 47 tag; `en-US` unless given. */
  readonly locale?: string | undefined;
  /** The values of the statement's and the schema's parameters, by name. */
  readonly parameters?: Readonly<Record<string, unknown>> | undefined;
  /** Aborting stops the query, in the database too, and it fails with `LIMIT_CANCELLED`. */
  readonly signal?: AbortSignal | undefined;
}

/** One schema, one database and their caches. It is meant to live long, and to answer many queries at once. */
export interface Engine {
  /** What is doubtful in the schema, though it loaded. */
  readonly warnings: readonly SchemaProblem[];
  /** Answers a SELECT statement, given as text or as a syntax tree. */
  query(mdx: string | SelectStatement, options?: QueryOptions): Promise<Result>;
  /** Stops the queries that are running, and frees the caches. Results that were given stay usable. */
  close(): Promise<void>;
}
