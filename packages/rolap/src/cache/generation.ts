import type { CubeModel } from '../cubes/cube-model.ts';
import type { Settings } from '../settings/settings.ts';
import { CubeCache } from './cube-cache.ts';
import { KeptQueries } from './kept-statements.ts';
import { bytesOf } from './memory/holdings.ts';
import type { Scope } from './scope.ts';

/** The caches as they stand between two flushes. A statement pins one generation, and its loads fill only that one. */
export class Generation {
  readonly queries: KeptQueries;
  /** Each cube's, by their rows and where those are read. */
  private readonly byCube = new Map<CubeModel, Map<string, CubeCache>>();
  /** A running total, so that a request does not pay to weigh the caches of ten thousand other tenants. */
  private total = 0;
  private readonly weights = new Map<CubeCache, number>();

  constructor(private readonly settings: Settings) {
    this.queries = new KeptQueries(settings);
  }

  get caches(): CubeCache[] {
    return [...this.weights.keys()];
  }

  /** What its caches took when each was last weighed. */
  get bytes(): number {
    return this.total;
  }

  of(scope: Scope): CubeCache {
    const cache = this.find(scope) ?? this.add(CubeCache.empty(scope, this.settings));
    cache.usedAt = performance.now();
    return cache;
  }

  /** Takes note of what has been loaded into a cache, if it has one of that scope. */
  weigh(scope: Scope): void {
    const cache = this.find(scope);
    if (cache === undefined) return;
    const bytes = bytesOf(cache);
    this.total += bytes - (this.weights.get(cache) ?? 0);
    this.weights.set(cache, bytes);
  }

  /** The next generation, which has the successor of each cache that has one. */
  next(successorOf: (cache: CubeCache) => CubeCache | undefined): Generation {
    const next = new Generation(this.settings);
    for (const cache of this.caches) {
      const successor = successorOf(cache);
      if (successor !== undefined) next.add(successor);
    }
    return next;
  }

  private find(scope: Scope): CubeCache | undefined {
    return this.byCube.get(scope.model)?.get(keyOf(scope));
  }

  private add(cache: CubeCache): CubeCache {
    const { model } = cache;
    this.byCube.set(model, (this.byCube.get(model) ?? new Map()).set(keyOf(cache), cache));
    this.weigh(cache);
    return cache;
  }
}

function keyOf({ rows, isOfCopy }: Scope): string {
  return `${isOfCopy ? 'copy' : 'database'}${rows === undefined ? '' : ` ${rows.key}`}`;
}
