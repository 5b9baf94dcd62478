import { print, type Statement } from '@cubewright/mdx-parser';
import type { Hooks, QueryInfo, StatementEvent } from './hooks.ts';

/** How a request came by its cells. Each count is of segments: the cells of one grain and range. */
export interface CacheUse {
  /** Found in the cache. */
  readonly hits: number;
  /** Computed from finer rows in the cache. */
  readonly rolledUp: number;
  /** Taken from a statement that was already running. */
  readonly shared: number;
  /** Read from the database. */
  readonly loaded: number;
}

/** What a request says of itself. */
export interface Subject {
  readonly kind: QueryInfo['kind'];
  readonly mdx?: string | Statement;
  /** Hooks for this request alone. */
  readonly hooks?: Hooks;
}

/** Tells hooks of one request. A request that no hook listens to has none. */
export class Observer {
  readonly cacheUse: Record<keyof CacheUse, number> = { hits: 0, rolledUp: 0, shared: 0, loaded: 0 };
  private readonly start = performance.now();
  private statementCount = 0;

  constructor(
    private readonly query: QueryInfo,
    private readonly hooks: readonly Hooks[],
  ) {
    tell(this.hooks, (each) => each.onQueryStart?.(query));
  }

  count(use: keyof CacheUse): void {
    this.cacheUse[use]++;
  }

  statementEnded(statement: Omit<StatementEvent, 'query'>): void {
    this.statementCount++;
    tell(this.hooks, (each) => each.onStatement?.({ query: this.query, ...statement }));
  }

  end(failure?: { readonly error: unknown }): void {
    const { query, statementCount } = this;
    const milliseconds = performance.now() - this.start;
    tell(this.hooks, (each) => each.onQueryEnd?.({ query, milliseconds, statementCount, ...failure }));
  }
}

/** Numbers an engine's requests, and gives an observer to each that has a listener. */
export class Observers {
  private readonly hooks: readonly Hooks[];
  private lastId = 0;

  constructor(hooks: Hooks | readonly Hooks[] = []) {
    this.hooks = [hooks].flat();
  }

  probeChanged(): void {
    tell(this.hooks, (each) => each.onProbeChange?.());
  }

  begin({ kind, mdx, hooks: own }: Subject): Observer | undefined {
    const id = ++this.lastId;
    const hooks = own === undefined ? this.hooks : [...this.hooks, own];
    if (hooks.length === 0) return undefined;
    return new Observer({ id, kind, ...(mdx !== undefined && { mdx: textOf(mdx) }) }, hooks);
  }
}

/** Calls some listeners of the user's. It waits for none, and one that fails changes nothing. */
export function tell<Listener>(listeners: readonly Listener[], call: (listener: Listener) => unknown): void {
  // In an async function, a throw and a rejection end in the same place.
  for (const each of listeners) (async () => call(each))().catch(() => {});
}

function textOf(mdx: string | Statement): string | undefined {
  try {
    return typeof mdx === 'string' ? mdx : print(mdx);
  } catch {
    // The request itself says what is wrong with its tree.
    return undefined;
  }
}
