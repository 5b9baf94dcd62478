import type { KeptQuery, QueryKeeper } from '@cubewright/calc/internal';
import type { SelectStatement } from '@cubewright/mdx-parser';
import type { Settings } from '../settings/settings.ts';
import type { CubeCache } from './cube-cache.ts';
import { RecentItems } from './memory/recent-items.ts';

/** The share of `maxCacheBytes` that syntax trees may take beside the cache, and compiled queries again. */
const SHARE = 1 / 64;
/** What a character of a statement takes in its syntax tree, at the most for usual texts. */
const CHARACTER_BYTES = 48;

function limitOf({ keepStatements, maxCacheBytes }: Settings): number {
  return keepStatements ? maxCacheBytes * SHARE : 0;
}

/** The syntax trees of the texts that an engine was last asked. They follow from the text alone. */
export class KeptTrees {
  private readonly trees: RecentItems<SelectStatement>;

  constructor(settings: Settings) {
    this.trees = new RecentItems(limitOf(settings));
  }

  of(text: string, parse: () => SelectStatement): SelectStatement {
    const tree = this.trees.take(text) ?? parse();
    this.trees.put(text, tree, text.length * CHARACTER_BYTES);
    return tree;
  }
}

/** The queries that were last compiled in one generation. Each holds members, and so belongs to one cube's cache. */
export class KeptQueries {
  private readonly queries: RecentItems<{ readonly query: KeptQuery; readonly cache: CubeCache }>;

  constructor(settings: Settings) {
    this.queries = new RecentItems(limitOf(settings));
  }

  /** `key` has the text, and all of the request that may change what it means. */
  keeperOf(key: string, cache: CubeCache): QueryKeeper {
    return {
      take: () => {
        const kept = this.queries.take(key);
        return kept?.cache === cache ? kept.query : undefined;
      },
      put: (query) => this.queries.put(key, { query, cache }, query.bytes + key.length * CHARACTER_BYTES),
    };
  }
}
