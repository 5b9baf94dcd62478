import type { CubeModel } from '../cubes/cube-model.ts';
import type { Settings } from '../settings/settings.ts';
import { CubeCache } from './cube-cache.ts';

/** The caches as they stand between two flushes. A statement pins one generation, and its loads fill only that one. */
export class Generation {
  private readonly byCube = new Map<CubeModel, CubeCache>();

  constructor(private readonly settings: Settings) {}

  get caches(): CubeCache[] {
    return [...this.byCube.values()];
  }

  of(model: CubeModel): CubeCache {
    if (!this.byCube.has(model)) this.byCube.set(model, CubeCache.empty(model, this.settings));
    return this.byCube.get(model)!;
  }

  /** The next generation, which has the successor of each cache that has one. */
  next(successorOf: (cache: CubeCache) => CubeCache | undefined): Generation {
    const next = new Generation(this.settings);
    for (const [model, cache] of this.byCube) {
      const successor = successorOf(cache);
      if (successor !== undefined) next.byCube.set(model, successor);
    }
    return next;
  }
}
