/** What to forget. With nothing named, it is everything. */
export interface Flush {
  /** The cube's members and cells, and the cells of every cube over the same facts. */
  readonly cube?: string | undefined;
}

/** Tells an engine that its database has changed. */
export interface CacheControl {
  /** Queries that start once this resolves see the change. One that is running sees none of the flush. */
  flush(what?: Flush): Promise<void>;
}
