import { createEngine, type Engine, type Settings } from '@cubewright/rolap';
import type { OpenCatalog } from '../config/open-catalog.ts';
import { heapGauge } from '../heap-gauge.ts';
import type { DistinctQuery } from '../query-log/logged-query.ts';
import { isDeliberate } from '../terminal/describe-failure.ts';
import type { Answer, Reply } from './answers/answer.ts';
import type { Laboratory } from './causes/find-causes.ts';
import { judge, type Verdict } from './judge/judge.ts';
import { nameResolver } from './judge/name-resolver.ts';
import { engineSide } from './sides/engine-side.ts';
import type { SideOptions } from './sides/side.ts';

/** There may be an engine for each setting that is tried, so each keeps little. */
const TRIAL_CACHE_BYTES = 32 * 2 ** 20;

/** Cubewright's side of a comparison: the catalog's engine, and its twins with one setting changed. */
export class NewSide implements Laboratory {
  private readonly twins = new Map<string, Engine | undefined>();

  constructor(
    private readonly opened: OpenCatalog,
    private readonly options: SideOptions & { readonly tolerance: number },
  ) {}

  get settings(): Settings {
    return this.opened.engine.settings;
  }

  ask(query: DistinctQuery, engine = this.opened.engine): Promise<Reply> {
    return engineSide(engine, { ...this.options, defaultRoles: this.opened.catalog.roles })(query);
  }

  judge(query: DistinctQuery, before: Answer, after: Answer, engine = this.opened.engine): Promise<Verdict> {
    const { tolerance, signal } = this.options;
    const resolve = nameResolver(engine, query.mdx, { role: query.role ?? this.opened.catalog.roles, signal });
    return judge(before, after, { tolerance, resolve });
  }

  async retry(query: DistinctQuery, before: Answer, changed?: Partial<Settings>): Promise<Verdict | undefined> {
    const engine = changed ? await this.twin(changed) : this.opened.engine;
    return engine && this.judge(query, before, (await this.ask(query, engine)).answer, engine);
  }

  async close(): Promise<void> {
    await Promise.all([...this.twins.values()].map((engine) => engine?.close()));
  }

  private async twin(changed: Partial<Settings>): Promise<Engine | undefined> {
    const key = JSON.stringify(changed);
    if (!this.twins.has(key)) this.twins.set(key, await this.openTwin(changed));
    return this.twins.get(key);
  }

  private async openTwin(changed: Partial<Settings>): Promise<Engine | undefined> {
    const { catalog, schemaFile, database } = this.opened;
    const settings = { ...catalog.settings, maxCacheBytes: TRIAL_CACHE_BYTES, ...changed };
    const { plugins, pluginUse, locale } = catalog;
    try {
      return await createEngine({
        ...pluginUse,
        locale,
        schema: schemaFile.bytes,
        database,
        plugins,
        settings,
        heapGauge,
      });
    } catch (error) {
      // The schema's own names may not resolve under the other setting.
      if (isDeliberate(error) && /^(SCHEMA|MDX)_/.test(error.code)) return undefined;
      throw error;
    }
  }
}
