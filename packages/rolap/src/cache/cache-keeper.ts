import { randomUUID } from 'node:crypto';
import type { Database } from '@cubewright/dialects';
import type { Settings } from '../settings/settings.ts';
import { NotInCopy } from '../sql/not-in-copy.ts';
import { CacheLoan } from './cache-loan.ts';
import { type CacheState, describeCubes } from './cache-state.ts';
import { type Change, EVERYTHING } from './changes/change.ts';
import type { CopyService } from './copy-service.ts';
import { Generation } from './generation.ts';
import { bytesIn, trim } from './memory/trim.ts';
import type { SegmentCache } from './shared/segment-cache.ts';
import { SharedCache } from './shared/shared-cache.ts';
import type { News } from './shared/stored-forms.ts';
import { NOTICE_MILLISECONDS, type WriteNotice, Writes } from './writes.ts';

export interface KeeperOptions {
  readonly database: Database;
  readonly settings: Settings;
  readonly segmentCache: SegmentCache | undefined;
  readonly databaseId: string | undefined;
  readonly copy?: CopyService | undefined;
}

/**
 * How a request reads. `cached` takes the cache as it finds it. `consistent` too, but where it cannot use the cache it
 * reads a snapshot, if the database has them. `apart` is `consistent` without the cache, and `snapshot` insists on one.
 */
export type Reading = 'cached' | 'consistent' | 'apart' | 'snapshot';

/** Holds an engine's current generation: it lends it to requests, and replaces it on a flush, by age and by size. */
export class CacheKeeper {
  private generation: Generation;
  /** No data in the generation was read before this time. */
  private oldest = Date.now();
  /** When the source was read for the local copy that the generation is of. */
  private copiedAt: number | undefined;
  /** The probe's answer, as it was before anything in the generation was read. */
  private probed: string | undefined;
  private readonly loans = new Set<CacheLoan>();
  private readonly writes = new Writes();
  private readonly shared: SharedCache | undefined;

  constructor(private readonly options: KeeperOptions) {
    const { database, settings, segmentCache: store, databaseId = database.id ?? randomUUID() } = options;
    this.generation = new Generation(settings);
    this.shared = store && new SharedCache({ store, databaseId, onNews: this.hear, accepts: this.admit });
  }

  /** Hears of the flushes, and of the refreshes of the local copy, that other servers have made. */
  catchUp(): Promise<unknown> | undefined {
    const [shared, copy] = [this.shared?.catchUp(), this.options.copy?.catchUp()];
    return shared && copy ? Promise.all([shared, copy]) : (shared ?? copy);
  }

  /** Work that the local copy turns out to be unfit for is done again, all of it on the database. */
  async lend<T>(reading: Reading, work: (loan: CacheLoan) => Promise<T>, notInCopy?: NotInCopy): Promise<T> {
    const loan = this.borrow(reading, notInCopy);
    try {
      return await work(loan);
    } catch (error) {
      if (notInCopy || !(error instanceof NotInCopy)) throw error;
      return await this.lend(reading, work, error);
    } finally {
      await this.release(loan);
    }
  }

  borrow(reading: Reading, notInCopy?: NotInCopy): CacheLoan {
    const { database, settings } = this.options;
    if (this.isExpired(this.oldest)) this.clear();
    if (this.writes.dropAbandoned()) this.distrust();
    const copy = notInCopy?.message ?? this.options.copy?.pin();
    if (typeof copy === 'object' && copy.readAt !== this.copiedAt) {
      this.copiedAt = copy.readAt;
      this.clear();
    }
    const shared = this.shared?.pin(this.probed);
    const isCutOff = this.shared !== undefined && shared === undefined;
    const usesCache = (reading === 'cached' || reading === 'consistent') && !isCutOff;
    const hasSnapshots = database.dialect.beginSnapshot.length > 0;
    const loan = new CacheLoan({
      database,
      settings,
      generation: this.generation,
      shared,
      avoided: usesCache ? this.writes.touches : [EVERYTHING],
      usesSnapshot: reading === 'snapshot' || (reading !== 'cached' && hasSnapshots),
      copy,
      sharedSince: shared && this.oldest,
    });
    this.loans.add(loan);
    return loan;
  }

  release(loan: CacheLoan): Promise<void> {
    this.loans.delete(loan);
    if (loan.hasLoaded) for (const scope of loan.opened) this.generation.weigh(scope);
    this.trim();
    return loan.release();
  }

  /** Gives whether every server that shares the cache has been told. */
  async flush(changes: readonly Change[]): Promise<boolean> {
    const news = { changes, at: Date.now() };
    if (this.shared !== undefined) return this.shared.publish(news);
    this.hear(news);
    return true;
  }

  /** Gives whether the answer is another than before. Each engine asks for itself, so no other is told. */
  noteProbe(answer: string): boolean {
    const hasChanged = this.probed !== undefined && answer !== this.probed;
    this.probed = answer;
    if (hasChanged) this.apply([EVERYTHING]);
    return hasChanged;
  }

  /** Keeps the requests of every server from the cubes that a write may touch, until `work` ends. */
  async whileWriting<T>(touches: readonly Change[], work: () => Promise<T>): Promise<T> {
    const id = randomUUID();
    const announce = async (write: WriteNotice): Promise<void> => {
      this.noteWrite(write, 'own');
      await this.shared?.publish({ changes: [], write });
    };
    const reminder = setInterval(() => void announce({ id, touches }), NOTICE_MILLISECONDS).unref();
    try {
      await announce({ id, touches });
      return await work();
    } finally {
      clearInterval(reminder);
      await announce({ id, touches: [] });
    }
  }

  /** Starts afresh. The data has not changed, so running requests go on undisturbed. */
  clear(): void {
    this.generation = new Generation(this.options.settings);
    this.oldest = Date.now();
  }

  state(): CacheState {
    if (this.isExpired(this.oldest)) this.clear();
    return {
      bytes: bytesIn(this.generation),
      maxBytes: this.options.settings.maxCacheBytes,
      ...(this.shared && { shared: this.shared.isUp ? 'up' : 'down' }),
      cubes: describeCubes(this.generation.caches),
    };
  }

  close(): void {
    this.shared?.close();
    this.clear();
  }

  private readonly hear = ({ changes, write, at }: News): void => {
    if (at !== undefined) this.options.copy?.outdate(changes, at);
    if (write !== undefined) this.noteWrite(write, 'heard');
    if (changes.length > 0) this.apply(changes);
  };

  private distrust(): void {
    this.options.copy?.outdate([EVERYTHING], Date.now());
    this.shared?.distrust();
  }

  private noteWrite(write: WriteNotice, source: 'own' | 'heard'): void {
    this.writes.note(write, source);
    for (const loan of this.loans) loan.hear(write.touches);
  }

  private apply(changes: readonly Change[]): void {
    for (const loan of this.loans) loan.hear(changes);
    for (const change of changes) this.generation = this.generation.next((cache) => cache.after(change));
    this.trim();
  }

  private trim(): void {
    this.generation = trim(this.generation, this.options.settings.maxCacheBytes);
  }

  /** Rows from another server bring their age with them. */
  private readonly admit = (readAt: number): boolean => {
    if (this.isExpired(readAt)) return false;
    this.oldest = Math.min(this.oldest, readAt);
    return true;
  };

  private isExpired(readAt: number): boolean {
    const { cacheTimeToLive } = this.options.settings;
    return cacheTimeToLive > 0 && Date.now() - readAt >= cacheTimeToLive * 1000;
  }
}
