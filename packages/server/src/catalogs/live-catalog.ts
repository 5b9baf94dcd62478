import { isDeepStrictEqual } from 'node:util';
import { type Engine, type Flush, type FlushOutcome, loggerHooks } from '@cubewright/rolap';
import type { LocalCopyState, RefreshEvent } from '@cubewright/rolap/local-copy';
import { DatabaseHealth } from '../observe/database-health.ts';
import { heapGauge } from '../observe/heap-gauge.ts';
import type { Log } from '../observe/log.ts';
import type { Metrics } from '../observe/metrics.ts';
import { tellRefresh, unserved } from '../observe/watch-copy.ts';
import type { CatalogSource, OpenedCatalog } from '../plan/catalog-source.ts';
import type { CacheConfig } from '../plan/server-config.ts';
import { openRedis } from './open-redis.ts';

export interface CatalogServices {
  readonly log: Log;
  readonly metrics: Metrics;
}

/**
 * An engine with its connections, from its opening to its end. A reload that replaces it *retires* it: it closes once
 * the requests that use it have ended, whatever other requests still run.
 */
export class LiveCatalog {
  readonly engine: Engine;
  private readonly health: DatabaseHealth;
  readonly dataLoadedAt: Date = new Date();
  readonly schemaLoadedAt: Date;
  flushedAt: Date | undefined;
  /** When each cube was last flushed whole; under `undefined`, all of them. A flush replaces the map, so a request may keep it. */
  refreshes: ReadonlyMap<string | undefined, Date> = new Map();
  /** When it began to answer, which can be well after it was loaded. */
  servedAt: Date | undefined;
  /** When a new local copy was first seen here. */
  swappedAt: Date | undefined;
  private copyAsOf: string | undefined;
  private users = 0;
  private isRetired = false;
  private closing: Promise<void> | undefined;

  constructor(
    readonly name: string,
    /** What it was made from. */
    readonly revision: unknown,
    readonly opened: OpenedCatalog,
    previous: LiveCatalog | undefined,
    private readonly log: Log,
  ) {
    this.engine = opened.engine;
    this.copyAsOf = opened.localCopy?.state().asOf;
    this.health = new DatabaseHealth(opened.database, (error) =>
      log.error({ catalog: name, error }, 'The database does not answer'),
    );
    const hasSameSchema = previous !== undefined && isDeepStrictEqual(previous.engine.schema, this.engine.schema);
    this.schemaLoadedAt = hasSameSchema ? previous.schemaLoadedAt : this.dataLoadedAt;
  }

  get isClosed(): boolean {
    return this.closing !== undefined;
  }

  async flush(what: Flush): Promise<FlushOutcome> {
    const outcome = await this.engine.cache.flush(what);
    this.noteFlush(what);
    return outcome;
  }

  noteFlush(what: Flush): void {
    this.flushedAt = new Date();
    if (what.cells === undefined && what.members === undefined) {
      this.refreshes = new Map(what.cube === undefined ? [] : this.refreshes).set(what.cube, this.flushedAt);
    }
  }

  copyState(): LocalCopyState | undefined {
    const state = this.opened.localCopy?.state();
    if (state?.asOf !== this.copyAsOf) this.swappedAt = new Date();
    this.copyAsOf = state?.asOf;
    return state;
  }

  /** A catalog whose cubes all read a local copy can do without its database. */
  async isReady(): Promise<boolean> {
    const copy = this.copyState();
    return (copy !== undefined && unserved(copy).length === 0) || this.health.check();
  }

  /** Keeps it open until `ended` resolves. */
  async holdUntil(ended: Promise<unknown>): Promise<void> {
    this.users++;
    await ended;
    if (--this.users === 0 && this.isRetired) await this.close();
  }

  retire(): void {
    this.isRetired = true;
    if (this.users === 0) void this.close();
  }

  /** Stops whatever still runs. It never fails. */
  close(): Promise<void> {
    this.closing ??= this.opened
      .close()
      .catch((error: unknown) => this.log.warn({ catalog: this.name, error }, 'A catalog failed to close'));
    return this.closing;
  }
}

/** Gives `previous`, with its caches, if nothing that it was made from has changed. */
export async function openUnlessSame(
  source: CatalogSource,
  cache: CacheConfig | undefined,
  previous: LiveCatalog | undefined,
  { log, metrics }: CatalogServices,
): Promise<LiveCatalog> {
  const revision = [await source.revision(), cache];
  if (previous && isDeepStrictEqual(previous.revision, revision)) return previous;

  let { name } = source;
  let live: LiveCatalog | undefined;
  const hooks = [metrics.engineHooks(() => name), { onProbeChange: () => live?.noteFlush({}) }];
  // Queries and SQL hold the users' data, so they are logged only on request.
  if (log.isLevelEnabled('debug')) hooks.push(loggerHooks(log));

  const segmentCache = cache && (await openRedis(cache, log));
  const copy = { keepUsable: true, onRefresh: (event: RefreshEvent) => tellRefresh(name, event, { log, metrics }) };
  const opened = await source.open({ hooks, segmentCache, heapGauge, copy }).catch(async (error: unknown) => {
    await segmentCache?.close();
    throw error;
  });
  name ??= opened.engine.schemaName;
  for (const { code, line, message } of opened.engine.warnings) log.warn({ catalog: name, code, line }, message);
  for (const doubt of opened.doubts ?? []) log.warn({ catalog: name }, doubt);
  const close = (): Promise<void> => opened.close().finally(() => segmentCache?.close());
  live = new LiveCatalog(name, revision, { ...opened, close }, previous, log);
  return live;
}
