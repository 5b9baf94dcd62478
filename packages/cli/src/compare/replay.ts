import { digits } from '../output/counts.ts';
import type { DistinctQuery } from '../query-log/logged-query.ts';

const PROGRESS_MILLISECONDS = 5000;

/** Visits each query in turn, and tells how far it is. If the run is stopped, it gives what it has. */
export async function replay<T>(
  queries: readonly DistinctQuery[],
  visit: (query: DistinctQuery) => Promise<T>,
  { signal, warn }: { signal: AbortSignal; warn: (text: string) => void },
): Promise<T[]> {
  const results: T[] = [];
  let toldAt = performance.now();
  try {
    for (const query of queries) {
      signal.throwIfAborted();
      results.push(await visit(query));
      if (performance.now() - toldAt < PROGRESS_MILLISECONDS) continue;
      warn(`Asked ${digits(results.length)} of ${digits(queries.length)}.`);
      toldAt = performance.now();
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
  return results;
}
