import type { Engine, Flush, FlushOutcome } from '@cubewright/rolap';
import type { LiveCatalog } from '../catalogs/live-catalog.ts';
import type { Deployment } from '../deployment/deployment.ts';
import { servedEngine } from './served-engine.ts';

/** A stalled stream is cut off within two of its limits, so whoever waits for three gets its turn. */
const STALLS_OF_PATIENCE = 3;

/** The engines that the handlers read at each request, kept in step with the deployment. */
export class ServedEngines {
  readonly byName: Record<string, Engine> = Object.create(null);
  private readonly engines = new WeakMap<LiveCatalog, Engine>();
  private readonly lives = new WeakMap<Engine, LiveCatalog>();

  constructor(
    private readonly current: () => Deployment,
    private readonly flush: (catalog: string, what: Flush) => Promise<FlushOutcome>,
  ) {
    this.refresh();
  }

  refresh(): void {
    for (const name of Object.keys(this.byName)) delete this.byName[name];
    for (const { name, live } of this.current().catalogs) this.byName[name] = this.engines.get(live) ?? this.add(live);
  }

  liveOf(engine: Engine): LiveCatalog {
    return this.lives.get(engine)!;
  }

  private add(live: LiveCatalog): Engine {
    const engine = servedEngine(live, {
      flush: (what = {}) => this.flush(live.name, what),
      patienceSeconds: () => this.current().plan.stallSeconds * STALLS_OF_PATIENCE,
    });
    live.servedAt = new Date();
    this.engines.set(live, engine);
    this.lives.set(engine, live);
    return engine;
  }
}
