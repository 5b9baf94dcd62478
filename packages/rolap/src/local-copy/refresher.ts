import { setTimeout } from 'node:timers/promises';
import { nearestNames } from '@cubewright/mdx-parser';
import type { FollowedSchema } from '../cache/copy-service.ts';
import type { Prober } from '../cache/probe.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import { EngineError } from '../errors.ts';
import { tell } from '../hooks/observer.ts';
import { filterColumnsOf } from '../model/filter-columns.ts';
import type { PluginHost } from '../plugins/plugin-host.ts';
import type { Settings } from '../settings/settings.ts';
import { isNamed, Needs } from './contents/needs.ts';
import { type CopiedSchema, readSchema } from './contents/read-schema.ts';
import type { Failure } from './freshness/state-folder.ts';
import type { Cause } from './freshness/watch.ts';
import type { LocalCopyOptions, RefreshOptions } from './local-copy.ts';
import { makeCopy } from './making/make-copy.ts';
import { Workshop } from './making/workshop.ts';
import type { ServedCopy } from './served-copy.ts';

const LOCK_POLL_MILLISECONDS = 250;

export interface RefresherOptions extends LocalCopyOptions {
  readonly served: ServedCopy;
  readonly prober: Prober | undefined;
  readonly host: PluginHost;
  readonly settings: Settings;
}

/** Makes the refreshes of one copy, in turn with other processes. */
export class Refresher {
  isRefreshing = false;

  /** @throws `CONFIG_LOCAL_COPY` if the options name a table that the schema lacks. */
  constructor(
    private readonly options: RefresherOptions,
    /** As it was last read. */
    public schema: CopiedSchema,
  ) {
    const { uses } = new Needs(schema.cubes);
    for (const key of ['append', 'columns'] as const) {
      const unknown = Object.keys(options[key] ?? {}).find((name) => !uses.some((use) => isNamed(use, name)));
      if (unknown === undefined) continue;
      const suggestions = nearestNames(unknown, new Set(uses.map(({ label }) => label)));
      const message = `The local copy's ${key} names the table "${unknown}", which the schema does not read.`;
      throw new EngineError({ code: 'CONFIG_LOCAL_COPY', message, suggestions });
    }
  }

  /** Those of its own schema, and those of the engines that read it. */
  get cubes(): CubeModel[] {
    return this.schemas.flatMap(({ cubes }) => cubes);
  }

  /** That of the latest refresh by any process, if no copy has been made since. */
  get failure(): Failure | undefined {
    const { folder, edition } = this.options.served;
    return folder.failure && folder.failure.at >= (edition?.manifest.readAt ?? 0) ? folder.failure : undefined;
  }

  /**
   * Waits until no other refresh runs, and makes one unless `causeNow` then finds no more cause. With `waits` off, it
   * leaves the work to a refresh that is running.
   */
  async refresh(
    causeNow: () => Cause | undefined,
    { waits, ...options }: RefreshOptions & { readonly waits: boolean; readonly signal: AbortSignal },
  ): Promise<void> {
    const { served, duckdb = {} } = this.options;
    let cause = causeNow();
    let start = performance.now();
    let workshop: Workshop | undefined;
    try {
      served.folder.create();
      workshop = await Workshop.take(served.folder.path, duckdb);
      while (workshop === undefined && waits) {
        await setTimeout(LOCK_POLL_MILLISECONDS, undefined, { signal: options.signal });
        workshop = await Workshop.take(served.folder.path, duckdb);
      }
      await served.catchUp();
      cause = workshop && causeNow();
      if (workshop === undefined || cause === undefined) return;
      start = performance.now();
      this.isRefreshing = true;
      await this.make(workshop, options);
      this.tell(cause, start);
    } catch (error) {
      options.signal.throwIfAborted();
      served.folder.noteFailure({
        at: Date.now(),
        message: (error as Error).message,
        count: (this.failure?.count ?? 0) + 1,
      });
      this.tell(cause ?? 'request', start, { error });
      throw error;
    } finally {
      if (workshop) this.isRefreshing = false;
      await workshop?.close();
    }
  }

  private get schemas(): FollowedSchema[] {
    return [this.schema, ...this.options.served.schemas];
  }

  private async make(workshop: Workshop, options: RefreshOptions & { readonly signal: AbortSignal }): Promise<void> {
    const { served, database, prober, append = {}, columns = {} } = this.options;
    const { signal, whole = false, onProgress } = options;
    const { current, edition, folder, path, source } = served;
    if ('problem' in current && !current.isCopy && !folder.hasMadeCopy) {
      throw new EngineError({
        code: 'CONFIG_LOCAL_COPY',
        message: `${current.problem} Remove it, or give another path.`,
      });
    }

    this.schema = await readSchema(this.options);
    const named = Object.entries(columns).flatMap(([table, names]) => names.map((name) => [table, name] as const));
    const filtered = this.schemas.flatMap(({ translation }) => filterColumnsOf(translation.model));
    const more = [
      ...Object.entries(append),
      ...named,
      ...filtered.map(({ relation, column }) => [relation, column] as const),
    ];
    edition?.hold();
    try {
      await makeCopy({
        database,
        needs: new Needs(this.cubes, more),
        duckdb: workshop.duckdb,
        path: workshop.path,
        previous: edition && { edition, path },
        signal,
        onProgress,
        growingOf: (table) => Object.entries(append).find(([name]) => isNamed(table, name))?.[1],
        isAltered({ readBy }) {
          // The new copy will count as later than any flush so far, those of other processes too.
          folder.catchUp();
          return whole || readBy.some((model) => edition && served.isFlushed({ model }, edition));
        },
        describe: async () => ({ source, catalog: this.schema.catalog, probed: await prober?.ask(signal) }),
      });
    } finally {
      await edition?.release();
    }
    signal.throwIfAborted();
    folder.noteMade();
    await workshop.swapInto(path);
    await served.catchUp();
  }

  private tell(cause: Cause, start: number, failure?: { readonly error: unknown }): void {
    const event = { cause, milliseconds: performance.now() - start, ...failure };
    tell([this.options.onRefresh], (listener) => listener?.(event));
  }
}
