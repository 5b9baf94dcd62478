import { isDeepStrictEqual } from 'node:util';
import type { Database } from '@cubewright/dialects';
import { loggerHooks } from '@cubewright/rolap';
import type { Catalog } from '../../config/catalog.ts';
import type { CacheConfig } from '../../config/config.ts';
import { type OpenCatalog, openCatalog, readCatalogSchema } from '../../config/open-catalog.ts';
import type { Log } from '../observe/log.ts';
import type { Metrics } from '../observe/metrics.ts';
import { Probe } from '../observe/probe.ts';
import type { Plan } from '../plan.ts';
import { openRedis } from './open-redis.ts';

export interface ServedCatalog extends OpenCatalog {
  readonly probe: Probe;
  readonly cache: CacheConfig | undefined;
}

export interface CatalogServices {
  readonly log: Log;
  readonly metrics: Metrics;
  /** Makes the database, for a catalog that has no URL. */
  readonly makeDatabase?: (() => Promise<Database>) | undefined;
}

/** Opens all of a plan's catalogs or none. One that has not changed is kept from `previous`, with its caches. */
export async function openCatalogs(
  plan: Plan,
  previous: readonly ServedCatalog[],
  services: CatalogServices,
): Promise<ServedCatalog[]> {
  const { cache } = plan.project.file.config;
  const reusable = previous.filter((served) => isDeepStrictEqual(served.cache, cache));
  const outcomes = await Promise.allSettled(
    plan.project.catalogs.map(
      async (catalog) => (await findUnchanged(catalog, reusable)) ?? open(catalog, cache, services),
    ),
  );
  const opened = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
  const errors = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
  if (errors.length === 0) return opened;
  await closeAll(opened.filter((served) => !previous.includes(served)));
  throw errors.length === 1 ? errors[0] : new AggregateError(errors);
}

export async function closeAll(catalogs: readonly ServedCatalog[]): Promise<void> {
  await Promise.allSettled(catalogs.map((served) => served.close()));
}

async function findUnchanged(catalog: Catalog, previous: readonly ServedCatalog[]): Promise<ServedCatalog | undefined> {
  const alike = previous.find((served) => isDeepStrictEqual(served.catalog, catalog));
  if (alike === undefined) return undefined;
  const { bytes } = await readCatalogSchema(catalog);
  return Buffer.compare(bytes, alike.schemaFile.bytes) === 0 ? alike : undefined;
}

async function open(
  catalog: Catalog,
  cache: CacheConfig | undefined,
  { log, metrics, makeDatabase }: CatalogServices,
): Promise<ServedCatalog> {
  let name = catalog.name;
  const hooks = [metrics.engineHooks(() => name)];
  // Queries and SQL hold the users' data, so they are logged only on request.
  if (log.isLevelEnabled('debug')) hooks.push(loggerHooks(log));

  const database = await makeDatabase?.();
  const segmentCache = cache && (await openRedis(cache, log));
  const opened = await openCatalog(catalog, { engine: { hooks, segmentCache }, database }).catch(
    async (error: unknown) => {
      await segmentCache?.close();
      throw error;
    },
  );
  name = opened.name;
  for (const { code, line, message } of opened.engine.warnings) log.warn({ catalog: name, code, line }, message);
  const probe = new Probe(opened.database, (error) =>
    log.error({ catalog: name, error }, 'The database does not answer'),
  );
  return { ...opened, probe, cache, close: () => opened.close().finally(() => segmentCache?.close()) };
}
