import { Observers } from '../hooks/observer.ts';
import { WATCHING_GAUGE } from '../memory/heap.ts';
import { PluginHost } from '../plugins/plugin-host.ts';
import { resolveSettings } from '../settings/settings.ts';
import { TableSizes } from '../sql/table-sizes.ts';
import type { Engine, EngineOptions } from './engine.ts';
import { loadEngineSchema } from './load-schema.ts';
import { QueryQueue } from './query-queue.ts';
import { RolapEngine } from './rolap-engine.ts';
import { RunningStatements } from './running-statements.ts';

/**
 * Loads a schema and checks its formulas. It reads from the database only its estimates of the tables' sizes, the
 * columns of the tables that roles filter, and the members that the formulas name, of which it keeps none.
 *
 * @throws `SchemaError` for a schema that cannot be used, and {@link EngineError} for a bad setting.
 */
export async function createEngine(options: EngineOptions): Promise<Engine> {
  const { database, segmentCache, databaseId } = options;
  const settings = resolveSettings(options.settings);
  const parts = {
    database,
    sizes: new TableSizes(database),
    segmentCache,
    databaseId,
    role: options.role,
    settings,
    heapGauge: options.heapGauge ?? WATCHING_GAUGE,
    host: new PluginHost(options, settings),
    statements: new RunningStatements(new Observers(options.hooks), new QueryQueue(settings)),
  };
  return new RolapEngine(parts, await loadEngineSchema(options.schema, parts));
}
