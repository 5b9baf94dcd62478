import type { Flush } from '@cubewright/udf-sdk';
import type { CacheState } from './cache-state.ts';

export interface FlushOutcome {
  /** False when the shared cache could not be reached. The engine then keeps trying until the others are told. */
  readonly isDelivered: boolean;
}

/** Tells an engine that its database has changed. */
export interface CacheControl {
  /**
   * Forgets what a change has outdated. Queries that start after this resolves see the change.
   *
   * @throws `CONFIG_INVALID_FLUSH`, or an `MDX_` error for a name that the schema lacks. Nothing is flushed then.
   */
  flush(what?: Flush): Promise<FlushOutcome>;
  /**
   * Runs a write and then flushes, even if the write fails. Meanwhile the queries on those facts leave the cache aside
   * and read one snapshot each, so none mixes cells from before the write with cells from after it.
   */
  flushAfter(write: () => Promise<unknown>, what?: Flush): Promise<FlushOutcome>;
  /** What is in memory, below any role. `formatCacheState` prints it. */
  state(): CacheState;
}
