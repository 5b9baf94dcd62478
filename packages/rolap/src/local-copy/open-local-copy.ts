import { resolve } from 'node:path';
import { COPY_SERVICES } from '../cache/copy-service.ts';
import { Prober } from '../cache/probe.ts';
import { EngineError } from '../errors.ts';
import { PluginHost } from '../plugins/plugin-host.ts';
import { resolveSettings } from '../settings/settings.ts';
import { readSchema } from './contents/read-schema.ts';
import { type Cause, Watch } from './freshness/watch.ts';
import type { LocalCopy, LocalCopyOptions, LocalCopyState, RefreshOptions } from './local-copy.ts';
import { Refresher } from './refresher.ts';
import { ServedCopy } from './served-copy.ts';

/** How often it looks whether a refresh is due, or another process has made one. A quick probe shortens that. */
const TICK_MILLISECONDS = { usual: 1000, least: 50 };

/**
 * Opens the copy at a path, or one that is yet to be made there. Until it is, an engine that is given it reads the source.
 *
 * @throws `SchemaError` as `createEngine` does, and `CONFIG_LOCAL_COPY` or `CONFIG_PROBE` for a bad option.
 */
export async function openLocalCopy(options: LocalCopyOptions): Promise<LocalCopy> {
  const { database, path, probe, duckdb = {} } = options;
  if (typeof path !== 'string' || path === '') throw invalid('A local copy needs a path, the name of its file.');
  if (typeof database?.streamColumns !== 'function') {
    throw invalid('A local copy needs a database that openDatabase or createDatabase has given.');
  }
  const settings = resolveSettings(options.settings);
  const prober = probe && new Prober(probe, database);
  const watch = new Watch(options, prober);
  const served = new ServedCopy(resolve(path), database, duckdb);
  try {
    served.folder.create();
    served.folder.catchUp();
  } catch (cause) {
    throw invalid(`The local copy cannot be kept at ${served.path}. ${(cause as Error).message}`, cause);
  }

  try {
    await served.catchUp();
    const parts = { ...options, served, prober, settings, host: new PluginHost(options, settings) };
    const refresher = new Refresher(parts, await readSchema(parts, served.edition?.manifest.catalog));
    const copy = new OpenCopy(served, refresher, options.isWatched === false ? undefined : watch, prober);
    COPY_SERVICES.set(copy, served);
    return copy;
  } catch (error) {
    await served.close();
    throw error;
  }
}

class OpenCopy implements LocalCopy {
  private readonly closing = new AbortController();
  private readonly running = new Set<Promise<unknown>>();
  private timer: NodeJS.Timeout | undefined;
  private probeFailure: { readonly at: number; readonly message: string } | undefined;

  constructor(
    private readonly served: ServedCopy,
    private readonly refresher: Refresher,
    private readonly watch: Watch | undefined,
    private readonly prober: Prober | undefined,
  ) {
    this.tickIn(0);
  }

  async refresh(options: RefreshOptions = {}): Promise<LocalCopyState> {
    const signal = AbortSignal.any([this.closing.signal, ...(options.signal ? [options.signal] : [])]);
    signal.throwIfAborted();
    const calledAt = Date.now();
    // A refresh that began while this one waited for its turn has done its work.
    const causeNow = (): Cause | undefined => {
      const isDone =
        (this.served.edition?.manifest.readAt ?? 0) > calledAt && !this.served.faultOf(this.refresher.cubes);
      return isDone && !options.whole ? undefined : 'request';
    };
    await this.track(this.refresher.refresh(causeNow, { ...options, signal, waits: true }));
    return this.state();
  }

  state(): LocalCopyState {
    const { served, refresher } = this;
    const { edition, path } = served;
    const failure = refresher.failure ?? this.probeFailure;
    const cubes = refresher.schema.cubes.filter(({ isImplied }) => !isImplied);
    return {
      path,
      ...(edition && { asOf: new Date(edition.manifest.readAt).toISOString() }),
      bytes: edition?.bytes ?? 0,
      milliseconds: edition?.manifest.milliseconds ?? 0,
      isRefreshing: refresher.isRefreshing,
      ...(failure && { failure: { at: new Date(failure.at).toISOString(), message: failure.message } }),
      tables: (edition?.manifest.tables ?? []).map(({ name, rowCount, rowsRead }) => ({ name, rowCount, rowsRead })),
      cubes: cubes.map((cube) => {
        const reason = served.reasonAgainst({ model: cube });
        const leftOut = edition?.coverageOf(cube).leftOut ?? [];
        return { name: cube.name, readsFrom: reason ? 'database' : 'copy', ...(reason && { reason }), leftOut };
      }),
    };
  }

  async close(): Promise<void> {
    this.closing.abort(invalid('The local copy is closed.'));
    clearTimeout(this.timer);
    await Promise.allSettled(this.running);
    await this.served.close();
  }

  private tickIn(milliseconds: number): void {
    const { usual, least } = TICK_MILLISECONDS;
    this.timer = setTimeout(async () => {
      // A failure is in the state, and `onRefresh` has heard it.
      await this.track(this.tick()).catch(() => {});
      if (!this.closing.signal.aborted)
        this.tickIn(Math.max(least, Math.min(usual, this.prober?.milliseconds ?? usual)));
    }, milliseconds).unref();
  }

  private async tick(): Promise<void> {
    const { served, refresher, watch } = this;
    await served.catchUp();
    if (watch === undefined) return;
    await this.askProbe();
    const causeNow = (): Cause | undefined =>
      watch.due({
        manifest: served.edition?.manifest,
        failure: refresher.failure,
        fault: () => served.faultOf(refresher.cubes),
      });
    if (causeNow()) await refresher.refresh(causeNow, { signal: this.closing.signal, waits: false });
  }

  private async askProbe(): Promise<void> {
    const { prober, probeFailure } = this;
    if (!prober?.isDue || Date.now() < (probeFailure?.at ?? 0) + prober.milliseconds) return;
    try {
      await prober.ask(this.closing.signal);
      this.probeFailure = undefined;
    } catch (error) {
      this.probeFailure = { at: Date.now(), message: (error as Error).message };
    }
  }

  private track(work: Promise<void>): Promise<void> {
    this.running.add(work);
    return work.finally(() => this.running.delete(work));
  }
}

function invalid(message: string, cause?: unknown): EngineError {
  return new EngineError({ code: 'CONFIG_LOCAL_COPY', message, cause });
}
