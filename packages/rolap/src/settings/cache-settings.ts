/** What an engine keeps between requests, and for how long. */
export interface CacheSettings {
  /** The most bytes of members and cells that are kept between requests. With 0, nothing is. */
  readonly maxCacheBytes: number;
  /** The most seconds for which anything that was read is used; 0 for no limit. */
  readonly cacheTimeToLive: number;
  /** Whether cells are kept at all. Turning it off is `cache="false"` for every cube. */
  readonly cacheCells: boolean;
  /** A text that is asked again is not parsed and compiled again. It is still evaluated afresh. */
  readonly keepStatements: boolean;
  /** Every query reads one snapshot of the database, and leaves the cache aside. */
  readonly snapshotReads: boolean;
}

export const DEFAULT_CACHE_SETTINGS: CacheSettings = Object.freeze({
  maxCacheBytes: 512 * 2 ** 20,
  cacheTimeToLive: 0,
  cacheCells: true,
  keepStatements: true,
  snapshotReads: false,
});
