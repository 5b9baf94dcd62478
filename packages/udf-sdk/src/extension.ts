/** One thing that a plug-in adds to an engine. */
export interface Extension {
  /** What a schema or the engine's options call it. For a schema from Mondrian, that is the Java class's name. */
  readonly name: string;
}

export type Awaitable<T> = T | PromiseLike<T>;

/** What every method that may wait is given. */
export interface Call {
  /** Aborted when the engine stops waiting for the answer. */
  readonly signal: AbortSignal;
}
