import type { Log } from '../observe/log.ts';
import type { Metrics } from '../observe/metrics.ts';
import type { Plan } from '../plan.ts';
import { filesOf } from './deployment.ts';
import { FileWatch } from './file-watch.ts';

export type ReadPlan = (warn: (text: string) => void) => Promise<Plan>;

export interface ReloadOptions {
  /** Of the files that the running plan was made from. */
  readonly watch: FileWatch;
  readonly readPlan: ReadPlan;
  /** Puts a plan into service, or throws and changes nothing. */
  reload(plan: Plan): Promise<void>;
  readonly signal: AbortSignal;
  readonly log: Log;
  readonly metrics: Metrics;
}

const FIRST_RETRY_MILLISECONDS = 2000;
const LONGEST_RETRY_MILLISECONDS = 60_000;

/**
 * Reloads whenever a file changes, until the signal aborts. A failure is also tried again unasked, since its cause may
 * be outside the files that are watched: a database that was down, or a file that was not there yet.
 */
export async function keepReloading(options: ReloadOptions): Promise<void> {
  const { readPlan, reload, signal, log, metrics } = options;
  let { watch } = options;
  let retryMs = Number.POSITIVE_INFINITY;
  for (;;) {
    await watch.changed({ signal, timeoutMs: retryMs });
    if (signal.aborted) return;

    const { paths } = watch;
    watch = new FileWatch();
    watch.add(paths);
    try {
      const plan = await readPlan((text) => log.warn(text));
      watch.add(filesOf(plan));
      await reload(plan);
      retryMs = Number.POSITIVE_INFINITY;
      metrics.reloads.inc({ outcome: 'ok' });
      log.info('Reloaded');
    } catch (error) {
      retryMs = Number.isFinite(retryMs) ? Math.min(retryMs * 2, LONGEST_RETRY_MILLISECONDS) : FIRST_RETRY_MILLISECONDS;
      metrics.reloads.inc({ outcome: 'error' });
      log.error({ error }, 'Not reloaded: the previous configuration is still served');
    }
  }
}
