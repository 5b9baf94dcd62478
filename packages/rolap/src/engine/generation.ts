import { CellStore } from '../cells/cell-store.ts';
import { MemberStore } from '../members/member-store.ts';
import type { CubeModel } from '../model/cube-model.ts';
import type { Settings } from '../settings/settings.ts';
import type { FactBinding } from '../star/binding.ts';

export interface CubeCache {
  readonly members: MemberStore;
  readonly cells: CellStore;
}

/**
 * The caches as they stand between two flushes. A statement pins the generation it starts in, and its loads fill only
 * that one, so it never sees a mixture of old and new.
 */
export class Generation {
  private readonly caches = new Map<CubeModel, CubeCache>();

  constructor(private readonly settings: Settings) {}

  of(model: CubeModel): CubeCache {
    let cache = this.caches.get(model);
    if (cache === undefined) {
      const members = new MemberStore(model.sources, this.settings.maxMembers);
      cache = { members, cells: new CellStore(model, members) };
      this.caches.set(model, cache);
    }
    return cache;
  }

  /** The next generation, which lacks a cube and all others over its facts. */
  without(flushed: CubeModel): Generation {
    const tables = new Set(flushed.facts.map(tableOf));
    const next = new Generation(this.settings);
    for (const [model, cache] of this.caches) {
      if (!model.facts.some((facts) => tables.has(tableOf(facts)))) next.caches.set(model, cache);
    }
    return next;
  }
}

function tableOf({ star }: FactBinding): string {
  return JSON.stringify({ ...star.root.relation, alias: undefined });
}
