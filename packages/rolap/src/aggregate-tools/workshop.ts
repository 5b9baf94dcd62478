import type { Database } from '@cubewright/dialects';
import type { Aggregates } from '../aggregates/aggregates.ts';
import { createEngine } from '../engine/create-engine.ts';
import type { Engine, EngineOptions } from '../engine/engine.ts';
import type { Settings } from '../settings/settings.ts';
import { SqlSession } from '../sql/sql-session.ts';
import { Survey } from './survey.ts';

/** What every tool takes. Each runs an engine of its own, and so leaves the caches of any other alone. */
export interface AggregateToolOptions extends Pick<EngineOptions, 'schema' | 'database' | 'plugins' | 'settings'> {
  /** Aborting stops the tool, in the database too. */
  readonly signal?: AbortSignal | undefined;
  readonly heapGauge?: EngineOptions['heapGauge'];
}

export interface Workshop {
  readonly engine: Engine;
  readonly aggregates: Aggregates;
  readonly database: Database;
  readonly sql: SqlSession;
  readonly survey: Survey;
}

export async function inWorkshop<T>(
  { schema, database, plugins, settings, signal, heapGauge }: AggregateToolOptions,
  overrides: Partial<Settings>,
  work: (workshop: Workshop) => Promise<T>,
): Promise<T> {
  const engine = await createEngine({ schema, database, plugins, heapGauge, settings: { ...settings, ...overrides } });
  try {
    const sql = new SqlSession(database, signal ?? new AbortController().signal);
    return await work({ engine, aggregates: engine.aggregates as Aggregates, database, sql, survey: new Survey(sql) });
  } finally {
    await engine.close();
  }
}
