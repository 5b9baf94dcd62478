import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import type { Dialect } from '../dialect/dialect.ts';
import type { Batch, Connection } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { Flavour } from './flavour.ts';
import { batchOf } from './inference.ts';
import { type Held, hold, type KyselyInstance, type Send, send } from './instance.ts';

/** A cancel is lost if it comes before the statement has begun, so it is repeated. */
const CANCEL_INTERVAL = 100;
const QUERY = /^[\s(]*(select|with)\b/i;

export interface KyselySource {
  readonly instance: KyselyInstance;
  readonly dialect: Dialect;
  readonly flavour: Flavour;
}

/** One connection of the application's, held for one call. Nothing is set on it, and no transaction is left open. */
export class KyselyConnection implements Connection {
  readonly #source: KyselySource;
  readonly #connection: Held;
  /** Starts each statement, so that it can be found and stopped, behind a pooler too. */
  readonly #mark = `/* cubewright ${randomUUID()} */`;
  #transaction: Held | undefined;
  #running: Promise<unknown> = Promise.resolve();
  #isBusy = false;
  #isClosing = false;

  readonly transactionControl: Connection['transactionControl'] = {
    begin: async ({ snapshot }) => {
      await this.#begin(snapshot);
      // What a transaction sees is fixed by its first statement.
      if (snapshot) await this.#send('select 1');
    },
    commit: () => this.#end(true),
    rollback: () => this.#end(false),
  };

  constructor(connection: Held, source: KyselySource) {
    this.#connection = connection;
    this.#source = source;
  }

  async *run(statement: SqlStatement, { streaming }: { readonly streaming: boolean }): AsyncGenerator<Batch> {
    const { dialect, flavour } = this.#source;
    if (!QUERY.test(statement.sql)) return yield batchOf(await this.#send(statement), dialect);
    const ensureTransaction = async (): Promise<() => Promise<void>> => {
      if (this.#transaction) return async () => {};
      await this.#begin(false);
      return () => this.#end(false);
    };
    const query = { ...statement, sql: statement.sql.replace(/;\s*$/, '') };
    yield* flavour.read(query, { send: this.#send, dialect, streaming, ensureTransaction });
  }

  async close(): Promise<void> {
    this.#isClosing = true;
    void this.#cancel();
    await this.#running;
    await this.#end(false).finally(() => this.#connection.release({ succeeds: true }));
  }

  readonly #send: Send = (statement) => {
    const { sql, parameters } = typeof statement === 'string' ? { sql: statement, parameters: [] } : statement;
    const { cancel, parameter = (value) => value } = this.#source.flavour;
    const marked = { sql: cancel ? `${this.#mark} ${sql}` : sql, parameters: parameters.map(parameter) };
    return this.#call(() => send((this.#transaction ?? this.#connection).instance, marked));
  };

  #begin(snapshot: boolean): Promise<void> {
    const builder = this.#connection.instance.transaction();
    return this.#call(async () => {
      this.#transaction = await hold(snapshot ? builder.setIsolationLevel('repeatable read') : builder);
    });
  }

  async #end(succeeds: boolean): Promise<void> {
    const transaction = this.#transaction;
    this.#transaction = undefined;
    if (transaction) await this.#track(transaction.release({ succeeds }));
  }

  async #call<Value>(request: () => Promise<Value>): Promise<Value> {
    if (this.#isClosing) throw new Error('The connection is closed.');
    return this.#track(request());
  }

  /** The connection must not go back to the application while anything runs on it. */
  #track<Value>(request: Promise<Value>): Promise<Value> {
    const rest = (): void => {
      this.#isBusy = false;
    };
    this.#isBusy = true;
    this.#running = request.then(rest, rest);
    return request;
  }

  async #cancel(): Promise<void> {
    const { instance, flavour } = this.#source;
    while (this.#isBusy && flavour.cancel) {
      await flavour.cancel(this.#mark, (statement) => send(instance, statement)).catch(() => undefined);
      await Promise.race([this.#running, delay(CANCEL_INTERVAL)]);
    }
  }
}
