/** The part of a log that follows some position. */
export interface LogTail {
  /** Of the log's end. It must never be given again for another state of the log, even after data was lost. */
  readonly position: string;
  /** Oldest first. Undefined when no position was given, or when the log cannot tell what followed it. */
  readonly entries: readonly string[] | undefined;
}

/**
 * A store that several engines share: values by key, and one log of flushes. The engine chooses the keys and checks the
 * values, so the store may drop any value at any time. A call that fails or is slow fails no query.
 */
export interface SegmentCache {
  get(key: string): Promise<Uint8Array | undefined>;
  set(key: string, value: Uint8Array): Promise<void>;
  /** Once this resolves, every reader of the log must find the entry. */
  appendLog(entry: string): Promise<void>;
  readLog(after: string | undefined): Promise<LogTail>;
}
