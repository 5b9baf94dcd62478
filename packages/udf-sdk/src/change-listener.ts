import type { Awaitable, Call, Extension } from './extension.ts';

/** A part of a cube, as plain data. */
export type Region =
  /** A member with all that lies below it, or a measure, by its name in MDX. */
  | string
  /** The members of one level from one to another, both included. A missing end is open. */
  | { readonly from?: string | undefined; readonly to?: string | undefined }
  /** What lies in all of some regions. */
  | { readonly crossjoin: readonly Region[] }
  /** What lies in any of some regions. */
  | { readonly union: readonly Region[] };

/** What has changed in the database. With nothing named, it is everything. */
export interface Flush {
  /** Alone, it stands for all the members and cells of the cube, and of every cube over the same facts. */
  readonly cube?: string | undefined;
  /** Where facts have changed, in `cube`. */
  readonly cells?: Region | undefined;
  /** A hierarchy or dimension whose members have changed, such as `[Store]`: in `cube`, or else in any cube. */
  readonly members?: string | undefined;
}

/** Tells the engine of changes in the database, so that nobody needs to flush its cache. */
export interface ChangeListener extends Extension {
  /**
   * What has changed since the last call. It is asked before each request, the first included, and never twice at
   * once. It must not call the engine, which is waiting for it.
   */
  changes(call: Call): Awaitable<readonly Flush[]>;
}
