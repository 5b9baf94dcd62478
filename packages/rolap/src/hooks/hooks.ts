/**
 * Why a SQL statement is sent. Two are checks, made once: `keys` that a column of a dimension is unique, and `aggregates`
 * that an aggregate table fits the facts.
 */
export type SqlPurpose = 'members' | 'properties' | 'cells' | 'keys' | 'aggregates' | 'drillthrough';

/** A request to the engine. All the events of one request hold the same object. */
export interface QueryInfo {
  /** Counts the engine's requests, from 1. */
  readonly id: number;
  /** `metadata` is anything that lists or browses, and the check of the schema when the engine is created. */
  readonly kind: 'query' | 'drillthrough' | 'metadata';
  readonly mdx?: string;
}

export interface QueryEvent {
  readonly query: QueryInfo;
  readonly milliseconds: number;
  /** How many SQL statements it sent. */
  readonly statementCount: number;
  /** Why it failed, if it did. */
  readonly error?: unknown;
}

/** Which table of aggregates a statement reads in place of the fact table. */
export interface AggregateChoice {
  /** Absent when it reads the fact table. */
  readonly table?: string;
  readonly rejected: readonly { readonly table: string; readonly reason: string }[];
}

export interface StatementEvent {
  /** The request that started it. Others may have waited for its rows too. */
  readonly query: QueryInfo;
  readonly purpose: SqlPurpose;
  readonly sql: string;
  /** The values of its placeholders. */
  readonly parameters: readonly unknown[];
  readonly rowCount: number;
  /** With any wait for a connection. */
  readonly milliseconds: number;
  readonly aggregate?: AggregateChoice;
  /** Why it failed, if it did. */
  readonly error?: unknown;
}

/** Hears what an engine does. The engine waits for no hook, and one that throws or rejects changes nothing. */
export interface Hooks {
  onQueryStart?(query: QueryInfo): void;
  onQueryEnd?(event: QueryEvent): void;
  /** A SQL statement has ended. */
  onStatement?(event: StatementEvent): void;
  /** The engine's probe has changed its answer, and the caches have been emptied. */
  onProbeChange?(): void;
}
