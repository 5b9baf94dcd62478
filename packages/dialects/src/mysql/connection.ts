import type { Socket } from 'node:net';
import type { Connection as Client, FieldPacket, QueryOptions } from 'mysql2';
import { type Batch, type Connection, type RowColumn, rowBatch } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import { mysqlColumn } from './columns.ts';
import { explained } from './errors.ts';

const ROWS_PER_BATCH = 4096;

/** Given with each statement, so that no setting of the caller's pool changes what is read. */
const READING = {
  rowsAsArray: true,
  dateStrings: true,
  jsonStrings: true,
  decimalNumbers: false,
  supportBigNumbers: true,
  bigNumberStrings: false,
  namedPlaceholders: false,
  nestTables: false,
};

export interface ConnectionOwner {
  readonly tinyBooleans: boolean;
  /** Whether the client belongs to the caller's pool. */
  readonly borrowed: boolean;
  /** Ends the use of a client that is idle. */
  release(client: Client): Promise<void>;
  /** Runs a statement on some other connection. */
  runElsewhere(sql: string): Promise<void>;
}

export class MysqlConnection implements Connection {
  lost = false;
  readonly #client: Client;
  readonly #owner: ConnectionOwner;
  #isRunning = false;
  #failure: unknown;
  #wake: (() => void) | undefined;
  readonly #onError = (error: unknown): void => {
    this.lost = true;
    this.#fail(error);
  };

  constructor(client: Client, owner: ConnectionOwner) {
    this.#client = client;
    this.#owner = owner;
    client.on('error', this.#onError);
    this.#holdProcess(false);
  }

  async *run({ sql, parameters }: SqlStatement): AsyncGenerator<Batch> {
    const client = this.#client;
    if (this.lost) throw this.#failure;
    let columns: RowColumn[] = [];
    const rows: unknown[][] = [];
    // Only a function overrides a function.
    const hasOwnCast = typeof client.config.typeCast === 'function';
    const options = {
      ...READING,
      typeCast: hasOwnCast ? (_: unknown, read: () => unknown) => read() : true,
      sql,
    } as QueryOptions;
    // Only a prepared statement returns every digit of a FLOAT, but not every statement can be prepared.
    const isPrepared = parameters.length > 0 || /^\s*select\b/i.test(sql);
    this.#failure = undefined;
    this.#isRunning = true;
    this.#holdProcess(true);
    (isPrepared ? client.execute({ ...options, values: parameters } as QueryOptions) : client.query(options))
      .on('fields', (fields: unknown) => {
        if (fields) columns = (fields as FieldPacket[]).map((field) => mysqlColumn(field, this.#owner));
      })
      .on('result', (row: unknown) => {
        if (!Array.isArray(row) || rows.push(row) < ROWS_PER_BATCH) return;
        client.pause();
        this.#wake?.();
      })
      .on('error', (error: Error & { fatal?: boolean }) => (error.fatal ? this.#onError(error) : this.#fail(error)))
      .on('end', () => {
        this.#isRunning = false;
        this.#wake?.();
      });

    while (this.#isRunning && !this.#failure) {
      if (rows.length < ROWS_PER_BATCH) await new Promise<void>((resolve) => (this.#wake = resolve));
      else {
        yield rowBatch(columns, rows.splice(0));
        client.resume();
      }
    }
    // A server holds only so many prepared statements, for all its clients together.
    if (isPrepared && !this.lost) client.unprepare(options as never);
    this.#holdProcess(false);
    if (this.#failure) throw explained(this.#failure, sql);
    yield rowBatch(columns, rows);
  }

  async close({ reusable }: { reusable: boolean }): Promise<void> {
    const client = this.#client;
    this.#holdProcess(true);
    if (reusable && !this.lost) {
      await this.#owner.release(client);
      if (this.#owner.borrowed) client.off('error', this.#onError);
      return;
    }
    const mustKill = this.#isRunning && !this.lost;
    this.#onError(new Error('The connection is closed.'));
    client.destroy();
    socketOf(client).destroy();
    // The server notices that a client has gone only when it next has rows for it.
    if (mustKill) await this.#owner.runElsewhere(`kill ${Number(client.threadId)}`);
  }

  #fail(error: unknown): void {
    this.#failure ??= error;
    this.#wake?.();
  }

  /** An idle connection does not keep the process alive. */
  #holdProcess(hold: boolean): void {
    if (!this.#owner.borrowed) socketOf(this.#client)[hold ? 'ref' : 'unref']();
  }
}

function socketOf(client: Client): Socket {
  return (client as Client & { stream: Socket }).stream;
}
