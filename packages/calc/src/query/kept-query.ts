/**
 * A dashboard asks the same text again and again, and for a small query compiling is most of the work. So the caller may
 * keep a compiled query, and have it run again over a new source:
 *
 *     await executeQuery(select, { ...options, keeper: { take: () => kept, put: (query) => (kept = query) } });
 *
 * It holds closures and the members that its names stand for. Every set and value is evaluated afresh.
 */
import type { Compilation } from '../compile/compilation.ts';
import type { CompiledQuery } from './compile-query.ts';

export interface KeptQuery {
  readonly query: CompiledQuery;
  readonly compilation: Compilation;
  /** About what it takes in memory. */
  readonly bytes: number;
}

/**
 * The place of one compiled query between its runs. It must be given only to the same statement, over the same member
 * objects, with options that differ in nothing but the source, the signal and the like.
 */
export interface QueryKeeper {
  /** Gives up the query, as it can make only one run at a time. */
  take(): KeptQuery | undefined;
  put(query: KeptQuery): void;
}

/** Ends the run of a query that has been answered, and hands it to the keeper if it would run the same way again. */
export function keepQuery(query: CompiledQuery, compilation: Compilation, keeper: QueryKeeper): void {
  const { execution } = compilation;
  // What a subselect keeps is evaluated, and is compiled into the query around it. A warning may be the compiler's.
  const isReusable = query.select.from.kind !== 'select' && execution.isRepeatable && execution.warnings.isEmpty;
  if (!isReusable) return;
  execution.end();
  keeper.put({ query, compilation, bytes: compilation.bytes });
}
