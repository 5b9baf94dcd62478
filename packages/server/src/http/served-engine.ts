import { type CacheControl, type Engine, EngineError } from '@cubewright/rolap';
import type { LiveCatalog } from '../catalogs/live-catalog.ts';
import { Turns } from './turns.ts';

/** What a pool has unless it says otherwise. */
const USUAL_CONNECTIONS = 10;

export interface ServedEngineOptions {
  /** So that a client's REFRESH CUBE reaches every worker. */
  readonly flush: CacheControl['flush'];
  /** How long a drill-through may wait for its turn. */
  patienceSeconds(): number;
}

/**
 * A catalog's engine as the handlers get it. A streamed drill-through keeps a connection for as long as its client takes
 * to read, so such streams get half of the pool, and the rest stays for queries.
 */
export function servedEngine({ engine, opened }: LiveCatalog, { flush, patienceSeconds }: ServedEngineOptions): Engine {
  const streams = Math.max(1, Math.floor((opened.database.maxConnections ?? USUAL_CONNECTIONS) / 2));
  const turns = new Turns(streams);
  return overriding(engine, {
    cache: overriding(engine.cache, { flush }),
    async *streamDrillthrough(mdx, options) {
      const endTurn = await turns.take(patienceSeconds(), options?.signal);
      if (endTurn === undefined) {
        const message = `${streams} drill-throughs are being read, which is all that the connections allow. Try again shortly.`;
        throw new EngineError({ code: 'LIMIT_DRILLTHROUGHS', message });
      }
      try {
        yield* engine.streamDrillthrough(mdx, options);
      } finally {
        endTurn();
      }
    },
  });
}

function overriding<T extends object>(original: T, overrides: Partial<T>): T {
  return new Proxy(original, {
    get(_, key): unknown {
      const value: unknown = Reflect.get(Object.hasOwn(overrides, key) ? overrides : original, key);
      return typeof value === 'function' ? value.bind(original) : value;
    },
  });
}
