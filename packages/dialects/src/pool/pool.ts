import type { Connection, Driver } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { cancelled, closed, connectError } from './errors.ts';
import { Lease } from './lease.ts';
import { Slots } from './slots.ts';

export interface PoolSettings {
  readonly maxConnections: number;
  /** In seconds. */
  readonly poolTimeout: number;
  /** A statement that proves a connection alive. Without one, connections are trusted. */
  readonly ping: string | undefined;
}

/** A connection idle for longer is tried before it is trusted, as the server may have restarted. */
const TRUSTED_IDLE_TIME = 500;

/** Opens connections as they are needed, keeps them open, and lends each to one call at a time. */
export class Pool {
  readonly driver: Driver;
  readonly settings: PoolSettings;
  readonly #slots: Slots;
  readonly #idle: { connection: Connection; since: number }[] = [];
  readonly #leases = new Set<Lease>();
  readonly #closing = new Set<Promise<void>>();
  #closed: DatabaseError | undefined;

  constructor(driver: Driver, settings: PoolSettings) {
    this.driver = driver;
    this.settings = settings;
    this.#slots = new Slots(settings.maxConnections);
  }

  async use<Value>(signal: AbortSignal | undefined, work: (lease: Lease) => Promise<Value>): Promise<Value> {
    const lease = await this.acquire(signal);
    try {
      return await work(lease);
    } finally {
      await lease.release();
    }
  }

  async acquire(signal: AbortSignal | undefined): Promise<Lease> {
    for (;;) {
      await this.#takeSlot(signal);
      const idle = this.#idle.pop();
      const lease = this.#lend(idle?.connection ?? (await this.#connect(signal)), signal);
      const refusal = this.#refusal(signal);
      if (refusal) {
        await lease.release();
        throw refusal;
      }
      if (!idle || (await this.#isAlive(lease, idle.since))) return lease;
      lease.spoil();
      await lease.release();
    }
  }

  /** Takes in a connection that is already open. */
  adopt(connection: Connection): void {
    this.#idle.push({ connection, since: performance.now() });
  }

  async close(reason = closed('database')): Promise<void> {
    this.#closed ??= reason;
    for (const lease of this.#leases) lease.stop(reason);
    for (const { connection } of this.#idle.splice(0)) void this.#disconnect(connection, true);
    await Promise.all(this.#closing);
  }

  async #takeSlot(signal: AbortSignal | undefined): Promise<void> {
    const { maxConnections, poolTimeout } = this.settings;
    const granted = !this.#closed && (await this.#slots.take({ signal, timeout: poolTimeout * 1000 }));
    const refusal = this.#refusal(signal);
    if (granted && !refusal) return;
    if (granted) this.#slots.give();
    const message = `All ${maxConnections} database connections stayed busy for ${poolTimeout} seconds. Raise maxConnections or poolTimeout.`;
    throw refusal ?? new DatabaseError({ code: 'DATABASE_BUSY', message });
  }

  #refusal(signal: AbortSignal | undefined): DatabaseError | undefined {
    return this.#closed ?? (signal?.aborted ? cancelled(signal) : undefined);
  }

  /** Connects within a slot already taken. A caller that gives up does not wait, and the connection goes to the pool. */
  #connect(signal: AbortSignal | undefined): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(cancelled(signal!));
      signal?.addEventListener('abort', giveUp);
      this.driver
        .connect()
        .then(
          (connection) => (signal?.aborted ? this.#takeBack(connection, true) : resolve(connection)),
          (error: unknown) => {
            this.#slots.give();
            reject(connectError(error, this.driver));
          },
        )
        .finally(() => signal?.removeEventListener('abort', giveUp));
    });
  }

  #lend(connection: Connection, signal: AbortSignal | undefined): Lease {
    const giveBack = (reusable: boolean): Promise<void> => {
      this.#leases.delete(lease);
      return this.#takeBack(connection, reusable);
    };
    const lease = new Lease({ connection, driver: this.driver, signal, giveBack });
    this.#leases.add(lease);
    return lease;
  }

  async #isAlive(lease: Lease, idleSince: number): Promise<boolean> {
    const { ping } = this.settings;
    if (lease.connection.lost) return false;
    if (!ping || performance.now() - idleSince < TRUSTED_IDLE_TIME) return true;
    return lease.rows(ping).then(
      () => true,
      () => false,
    );
  }

  async #takeBack(connection: Connection, reusable: boolean): Promise<void> {
    if (reusable && !this.#closed && !this.driver.borrows) this.adopt(connection);
    else await this.#disconnect(connection, reusable);
    this.#slots.give();
  }

  async #disconnect(connection: Connection, reusable: boolean): Promise<void> {
    // Nothing more can be done about a connection that fails to close.
    const closing = connection.close({ reusable }).catch(() => undefined);
    this.#closing.add(closing);
    await closing;
    this.#closing.delete(closing);
  }
}
