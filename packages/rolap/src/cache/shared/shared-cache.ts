import type { SharedRows } from '../../cells/fact-source.ts';
import { inTurn } from '../in-turn.ts';
import type { SegmentCache } from './segment-cache.ts';
import { ALL_CHANGED, keyOf, type News, readNews, readRows, writeNews, writeRows } from './stored-forms.ts';

// Patience is counted in ticks, so that the time for which this process is busy does not count against the store.
const TICK_MILLISECONDS = 100;
const PATIENCE_TICKS = 5;
const RETRY_MILLISECONDS = 250;

/** Sending more numbers than this would hold up the store for every other server. */
const MAX_SHARED_VALUES = 2_000_000;

export interface SharedCacheOptions {
  readonly store: SegmentCache;
  readonly databaseId: string;
  /** Hears of every flush, this engine's own among them. */
  readonly onNews: (news: News) => void;
  /** Whether rows that were read at some time may be used. */
  readonly accepts: (readAt: number) => boolean;
}

/**
 * One engine's link to a shared store. While the store is down nobody can hear of a flush, so nothing cached is to be
 * trusted. The link comes back by flushing everything everywhere, which covers whatever was missed or not delivered.
 */
export class SharedCache {
  private position: string | undefined;
  private retry: NodeJS.Timeout | undefined;
  private state: 'up' | 'down' | 'closed' = 'up';
  /** Counts the flushes that could not be delivered. */
  private undelivered = 0;
  private undeliveredAt: number | undefined;

  constructor(private readonly options: SharedCacheOptions) {}

  get isUp(): boolean {
    return this.state === 'up';
  }

  /** Hears of every flush that was delivered before this call, unless the store turns out to be down. */
  readonly catchUp = inTurn(async () => {
    if (!this.isUp) return;
    try {
      const { position, entries } = await patiently(this.options.store.readLog(this.position));
      if (!this.isUp) return;
      const missed = this.position === undefined ? ALL_CHANGED : { ...ALL_CHANGED, at: Date.now() };
      this.position = position;
      for (const news of entries?.map(readNews) ?? [missed]) this.options.onNews(news);
    } catch {
      this.distrust();
    }
  });

  /** Tells every engine, this one included, and gives whether the others could be told. */
  async publish(news: News): Promise<boolean> {
    if (this.isUp && (await this.append(news))) {
      await this.catchUp();
      return true;
    }
    this.undelivered++;
    this.undeliveredAt = news.at ?? this.undeliveredAt;
    this.distrust();
    this.options.onNews({ changes: news.changes, at: news.at });
    return false;
  }

  /**
   * The rows that were stored since the latest flush that this engine has heard of, and under the same answer of a
   * probe. None while it is cut off.
   */
  pin(probed = ''): SharedRows | undefined {
    const { store, databaseId, accepts } = this.options;
    const { position } = this;
    if (position === undefined) return undefined;
    return async (select, query) => {
      const key = keyOf(databaseId, position + probed, select);
      const bytes = this.isUp ? await attempt(() => patiently(store.get(key))) : undefined;
      const stored = bytes && readRows(key, bytes);
      if (stored !== undefined && accepts(stored.readAt)) return stored.result;

      const readAt = Date.now();
      const result = await query();
      if (this.isUp && result.rowCount * result.columns.length <= MAX_SHARED_VALUES) {
        void attempt(() => store.set(key, writeRows(key, { result, readAt })));
      }
      return result;
    };
  }

  close(): void {
    this.state = 'closed';
    clearTimeout(this.retry);
  }

  /** Leaves all that is cached aside until a flush of everything has been delivered. */
  distrust(): void {
    if (!this.isUp) return;
    this.state = 'down';
    this.position = undefined;
    this.options.onNews(ALL_CHANGED);
    this.retryLater();
  }

  private retryLater(): void {
    this.retry = setTimeout(async () => {
      const { undelivered } = this;
      const isBack = await this.append({ ...ALL_CHANGED, at: this.undeliveredAt });
      if (this.state === 'closed') return;
      // A flush that was made meanwhile may be for a write that came after the entry.
      if (isBack && undelivered === this.undelivered) this.state = 'up';
      else this.retryLater();
    }, RETRY_MILLISECONDS).unref();
  }

  private async append(news: News): Promise<boolean> {
    const isDone = await attempt(() => patiently(this.options.store.appendLog(writeNews(news))).then(() => true));
    return isDone ?? false;
  }
}

async function attempt<T>(call: () => Promise<T>): Promise<T | undefined> {
  try {
    return await call();
  } catch {
    return undefined;
  }
}

function patiently<T>(call: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let ticks = 0;
    const timer = setInterval(() => {
      if (++ticks < PATIENCE_TICKS) return;
      clearInterval(timer);
      reject(new Error('The shared cache does not answer.'));
    }, TICK_MILLISECONDS);
    call.then(resolve, reject).finally(() => clearInterval(timer));
  });
}
