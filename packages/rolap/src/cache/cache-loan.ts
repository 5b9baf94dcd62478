import type { Database, Reader, Snapshot } from '@cubewright/dialects';
import type { SharedRows } from '../cells/fact-source.ts';
import { ageOf, type ExplainedAge } from '../explain/data-age.ts';
import type { Settings } from '../settings/settings.ts';
import { type Change, touches } from './changes/change.ts';
import type { PinnedCopy } from './copy-service.ts';
import type { CubeCache } from './cube-cache.ts';
import { Generation } from './generation.ts';
import type { KeptQueries } from './kept-statements.ts';
import type { Scope } from './scope.ts';

/** Where a statement finds the data of one cube. */
export interface CubeSupply {
  readonly cache: CubeCache;
  /** That of the same cube over all rows, which is `cache` itself unless rows are filtered. */
  readonly unfiltered: CubeCache;
  readonly reader: Reader;
  readonly shared?: SharedRows | undefined;
  /** Absent where the cache lasts no longer than the request. */
  readonly queries?: KeptQueries;
  /** Given where there is a local copy. */
  readonly age?: ExplainedAge | undefined;
}

export interface LoanOptions {
  readonly database: Database;
  readonly settings: Settings;
  readonly generation: Generation;
  readonly shared?: SharedRows | undefined;
  /** The cubes that these touch leave the generation aside, and start from nothing. */
  readonly avoided?: readonly Change[];
  /** Whether those cubes read a snapshot. */
  readonly usesSnapshot?: boolean;
  /** The local copy, which the loan releases; or why this request does not read it. */
  readonly copy?: PinnedCopy | string | undefined;
  /** No rows in the shared cache that the generation has taken were read before this time. */
  readonly sharedSince?: number | undefined;
}

/** One request's hold on a generation of the cache. */
export class CacheLoan {
  /** Whether the request may have added to the cache. */
  hasLoaded = false;
  readonly opened: Scope[] = [];
  private readonly heard: Change[] = [];
  private own: Generation | undefined;
  private snapshot: Promise<Snapshot> | undefined;

  constructor(private readonly options: LoanOptions) {}

  /** A loan on empty caches of its own. Without a copy it needs no release. */
  static ofNothing({ database, settings }: Pick<LoanOptions, 'database' | 'settings'>, copy?: PinnedCopy): CacheLoan {
    return new CacheLoan({ database, settings, generation: new Generation(settings), copy });
  }

  /** Whether a flush came while it was held, so that what the request read may be partly old and partly new. */
  get isOvertaken(): boolean {
    return this.heard.some((change) => this.opened.some((scope) => touches(change, scope)));
  }

  supply(scope: Scope, signal: AbortSignal): CubeSupply {
    const { database, settings, generation, shared, avoided, usesSnapshot, copy, sharedSince } = this.options;
    const cachesOf = (own: Generation, wanted = scope): Pick<CubeSupply, 'cache' | 'unfiltered'> => ({
      cache: own.of(wanted),
      unfiltered: own.of({ model: wanted.model, isOfCopy: wanted.isOfCopy }),
    });
    if (avoided?.some((change) => touches(change, scope))) {
      if (!usesSnapshot) this.opened.push(scope);
      this.own ??= new Generation(settings);
      const reader = usesSnapshot ? this.snapshotReader(signal) : database;
      const age =
        copy === undefined ? undefined : ageOf('database', Date.now(), 'The request leaves all caches aside.');
      return { ...cachesOf(this.own), reader, age };
    }

    const { queries } = generation;
    const served = typeof copy === 'object' ? copy.serve(scope) : copy;
    if (typeof served === 'object') {
      const copied = { ...scope, isOfCopy: true };
      this.opened.push(copied);
      return { ...cachesOf(generation, copied), reader: served.reader, queries, age: ageOf('copy', served.readAt) };
    }
    this.opened.push(scope);
    const caches = cachesOf(generation);
    const age = served === undefined ? undefined : ageOf('database', sharedSince ?? caches.cache.since, served);
    return { ...caches, reader: database, shared, queries, age };
  }

  hear(changes: readonly Change[]): void {
    for (const change of changes) this.heard.push(change);
  }

  async release(): Promise<void> {
    const { copy } = this.options;
    if (typeof copy === 'object') await copy.release();
    // One that never opened has failed the request already.
    await this.snapshot?.then(
      (snapshot) => snapshot.close(),
      () => {},
    );
  }

  /** The snapshot holds a connection, so it is taken only for the first statement. */
  private snapshotReader(signal: AbortSignal): Reader {
    const { database } = this.options;
    const open = (): Promise<Snapshot> => {
      this.snapshot ??= database.snapshot({ signal });
      return this.snapshot;
    };
    return {
      dialect: database.dialect,
      query: async (select, options) => (await open()).query(select, options),
      async *stream(select, options) {
        yield* (await open()).stream(select, options);
      },
    };
  }
}
