import type { DistinctQuery } from '../../query-log/logged-query.ts';
import type { Reply } from '../answers/answer.ts';

/** One of the two things that are compared. It throws only when the whole run must stop. */
export type Side = (query: DistinctQuery) => Promise<Reply>;

export interface SideOptions {
  /** How long one answer may take. */
  readonly seconds: number;
  /** Stops the run. */
  readonly signal: AbortSignal;
}
