// A Kysely driver gives rows as objects and nothing else: no types, no columns when there is no row, and values that it
// has already converted, with dates in the process's time zone and long numbers rounded. A flavour gets these back
// for one kind of database, with SQL alone.
import type { Dialect } from '../dialect/dialect.ts';
import type { Batch } from '../driver/driver.ts';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { Send } from './instance.ts';

export interface Session {
  readonly send: Send;
  readonly dialect: Dialect;
  readonly streaming: boolean;
  /** Begins a transaction unless there is one, and gives the function that ends it. */
  ensureTransaction(): Promise<() => Promise<void>>;
}

export interface Flavour {
  /** What must change in the dialect, over connections that are not our own. */
  readonly differences: Partial<Dialect>;
  /** Runs a query. */
  read(query: SqlStatement, session: Session): AsyncIterable<Batch>;
  /** Stops, from another connection, the statement whose text starts with a mark. */
  cancel?(mark: string, send: Send): Promise<void>;
  classify(error: unknown): DatabaseErrorCode | undefined;
  /** A value in the form that the database's drivers can bind. */
  parameter?(value: unknown): unknown;
}
