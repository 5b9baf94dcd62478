import type { CatalogServices } from '../catalogs/live-catalog.ts';
import type { ReadPlan } from '../plan/plan.ts';
import { allOutdated, asOne, type Deployment, refreshed, withAccessOf } from './deployment.ts';
import { FileWatch } from './file-watch.ts';

export interface ReloadOptions extends CatalogServices {
  /** Of the files that the running deployment was made from. */
  readonly watch: FileWatch;
  readonly readPlan: ReadPlan;
  current(): Deployment;
  /** Puts a deployment into service. */
  serve(deployment: Deployment): void;
  readonly signal: AbortSignal;
}

const FIRST_RETRY_MILLISECONDS = 2000;
const LONGEST_RETRY_MILLISECONDS = 60_000;

/**
 * Reloads whenever a file changes, until the signal aborts. A failure is also tried again unasked, since its cause may
 * be outside the files that are watched: a database that was down, or a file that was not there yet.
 */
export async function keepReloading(options: ReloadOptions): Promise<void> {
  const { signal, log, metrics } = options;
  let { watch } = options;
  let retryMs = Number.POSITIVE_INFINITY;
  for (;;) {
    await watch.changed({ signal, timeoutMs: retryMs });
    if (signal.aborted) return;

    const { paths } = watch;
    watch = new FileWatch();
    watch.add(paths);
    const errors = await reload({ ...options, watch });
    if (errors.length === 0) {
      retryMs = Number.POSITIVE_INFINITY;
      metrics.reloads.inc({ outcome: 'ok' });
      log.info('Reloaded');
    } else {
      retryMs = Number.isFinite(retryMs) ? Math.min(retryMs * 2, LONGEST_RETRY_MILLISECONDS) : FIRST_RETRY_MILLISECONDS;
      metrics.reloads.inc({ outcome: 'error' });
      log.error({ error: asOne(errors) }, 'Not reloaded: what failed is still served as it was');
    }
  }
}

/** Who gets in changes first, and stays changed whatever becomes of the catalogs. */
async function reload(options: ReloadOptions): Promise<readonly unknown[]> {
  const { readPlan, current, serve, log } = options;
  try {
    serve(withAccessOf(await readPlan(), current(), log));
  } catch (error) {
    serve(allOutdated(current(), error));
    return [error];
  }
  const { deployment, errors } = await refreshed(current(), { ...options, warn: (text) => log.warn(text) });
  serve(deployment);
  return errors;
}
