import { serviceOf } from '../cache/copy-service.ts';
import { Prober } from '../cache/probe.ts';
import { EngineError } from '../errors.ts';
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
  const { database, segmentCache, databaseId, localCopy, probe } = options;
  const settings = resolveSettings(options.settings);
  if (localCopy && probe) {
    const message =
      'An engine with a local copy takes no probe. Give it to openLocalCopy, which then refreshes the copy.';
    throw new EngineError({ code: 'CONFIG_PROBE', message });
  }
  const copy = localCopy && serviceOf(localCopy, database);
  const prober = probe && new Prober(probe, database);
  await prober?.ask();
  const observers = new Observers(options.hooks);
  const parts = {
    database,
    copy,
    prober,
    observers,
    sizes: new TableSizes(database, copy),
    segmentCache,
    databaseId,
    role: options.role,
    settings,
    heapGauge: options.heapGauge ?? WATCHING_GAUGE,
    host: new PluginHost(options, settings),
    statements: new RunningStatements(observers, new QueryQueue(settings)),
  };
  return new RolapEngine(parts, await loadEngineSchema(options.schema, parts));
}
