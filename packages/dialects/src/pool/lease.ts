import { checkBatch, driverFault } from '../driver/check-batch.ts';
import type { Batch, Connection, Driver, DriverColumn } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { readRows } from '../reading/read-batches.ts';
import type { Rows } from '../result/result.ts';
import type { SqlStatement } from '../statement/select.ts';
import { cancelled, messageOf } from './errors.ts';

export interface LeaseOptions {
  readonly connection: Connection;
  readonly driver: Pick<Driver, 'classify'>;
  readonly signal: AbortSignal | undefined;
  /** Hands the connection back, or closes it if it is not reusable. */
  giveBack(reusable: boolean): Promise<void>;
}

/**
 * The use of one connection by one call. A connection whose statement was stopped is closed rather than reused, so
 * a cancellation that arrives late can never hit another statement.
 */
export class Lease {
  readonly connection: Connection;
  readonly #options: LeaseOptions;
  readonly #onAbort = (): void => this.stop(cancelled(this.#options.signal!));
  #reusable = true;
  #released: Promise<void> | undefined;
  #stopped: DatabaseError | undefined;
  #interrupt: ((error: DatabaseError) => void) | undefined;

  constructor(options: LeaseOptions) {
    this.connection = options.connection;
    this.#options = options;
    options.signal?.addEventListener('abort', this.#onAbort);
  }

  async *batches(statement: SqlStatement, streaming = false): AsyncGenerator<Batch> {
    const wasReusable = this.#reusable;
    // It stays so if the reader leaves before the end.
    this.#reusable = false;
    try {
      if (this.#stopped) throw this.#stopped;
      const iterator = this.connection.run(statement, { streaming })?.[Symbol.asyncIterator]?.();
      if (!iterator) throw driverFault('run must give an async iterable, as an async generator does');
      let first: Batch | undefined;
      for (;;) {
        const next = await this.#unlessStopped(() => iterator.next());
        if (next.done) break;
        checkBatch(next.value, first);
        first ??= next.value;
        yield next.value;
      }
      this.#reusable = wasReusable;
    } catch (cause) {
      const error = this.#explain(cause, statement.sql);
      this.#reusable = wasReusable && error.code !== 'DATABASE_CONNECTION' && error.code !== 'DATABASE_DRIVER';
      throw error;
    }
  }

  rows(statement: SqlStatement | string): Promise<Rows> {
    return readRows(this.batches(typeof statement === 'string' ? { sql: statement, parameters: [] } : statement));
  }

  async describe(probe: SqlStatement): Promise<readonly DriverColumn[]> {
    let columns: readonly DriverColumn[] = [];
    for await (const batch of this.batches(probe)) columns = batch.columns;
    if (columns.length === 0) throw driverFault('a query with no rows must still give a batch, with its columns');
    return columns;
  }

  /** Runs work of the driver's own, which stops and fails as a statement would. */
  async call(work: () => Promise<void>): Promise<void> {
    try {
      await this.#unlessStopped(work);
    } catch (cause) {
      throw this.#explain(cause, undefined);
    }
  }

  /** Marks the connection as unfit for another call: it may be inside a transaction. */
  spoil(): void {
    this.#reusable = false;
  }

  /** Fails the call at once, and stops its statement. */
  stop(error: DatabaseError): void {
    this.#stopped ??= error;
    this.#interrupt?.(error);
    void this.release();
  }

  async release(): Promise<void> {
    this.#options.signal?.removeEventListener('abort', this.#onAbort);
    this.#released ??= this.#options.giveBack(this.#reusable && !this.#stopped);
    if (!this.#stopped) await this.#released;
  }

  /** Waits for something, but no longer than the lease lasts. */
  #unlessStopped<Value>(start: () => Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.#stopped) throw this.#stopped;
      this.#interrupt = reject;
      start().then(resolve, reject);
    });
  }

  #explain(cause: unknown, sql: string | undefined): DatabaseError {
    if (cause instanceof DatabaseError) return cause;
    const code = this.connection.lost ? 'DATABASE_CONNECTION' : this.#options.driver.classify?.(cause);
    const lead = code === 'DATABASE_CONNECTION' ? 'The connection to the database was lost' : 'The database reported';
    return new DatabaseError({
      code: code ?? 'DATABASE_STATEMENT',
      message: `${lead}: ${messageOf(cause)}`,
      sql,
      cause,
    });
  }
}
