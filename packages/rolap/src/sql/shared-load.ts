import type { SqlSession } from './sql-session.ts';

/** A load that several statements may wait for. It is cancelled only when the last of them has stopped waiting. */
export class SharedLoad<T = void> {
  private readonly controller = new AbortController();
  private readonly outcome: Promise<T>;
  private waiting = 0;
  private isSettled = false;

  /** Starts the load. The statement that starts it must `join` it like any other. */
  constructor(session: SqlSession, run: (session: SqlSession) => Promise<T>) {
    this.outcome = run(session.withSignal(this.controller.signal));
    const settle = (): void => {
      this.isSettled = true;
    };
    this.outcome.then(settle, settle);
  }

  /** Whether it is still running and wanted. One that is not must not be joined. */
  get isLive(): boolean {
    return !this.isSettled && !this.controller.signal.aborted;
  }

  /** Waits for the load, or rejects with the reason as soon as the session's own signal aborts. */
  join({ signal }: SqlSession): Promise<T> {
    this.waiting++;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        if (--this.waiting === 0) this.controller.abort(signal.reason);
        reject(signal.reason);
      };
      if (signal.aborted) return leave();
      signal.addEventListener('abort', leave, { once: true });
      this.outcome.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
    });
  }
}

/** Loads in flight, by a key that says what each fetches. Nothing is kept of one that has ended or failed. */
export class SharedLoads<Key, T = void> {
  private readonly loads = new Map<Key, SharedLoad<T>>();

  async run(key: Key, session: SqlSession, run: (session: SqlSession) => Promise<T>): Promise<T> {
    let load = this.loads.get(key);
    if (!load?.isLive) {
      load = new SharedLoad(session, run);
      this.loads.set(key, load);
    }
    try {
      return await load.join(session);
    } finally {
      if (!load.isLive && this.loads.get(key) === load) this.loads.delete(key);
    }
  }
}
