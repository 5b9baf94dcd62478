import type { LiveCatalog } from './catalogs/live-catalog.ts';
import { type Deployment, deploy } from './deployment/deployment.ts';
import { FileWatch } from './deployment/file-watch.ts';
import { keepReloading } from './deployment/reload.ts';
import { type App, createApp } from './http/app.ts';
import { createLog, type Log } from './observe/log.ts';
import { Metrics } from './observe/metrics.ts';
import { gaugeCopies } from './observe/watch-copy.ts';
import type { Plan, ReadPlan } from './plan/plan.ts';
import type { Peers } from './workers/peers.ts';

/** The catalogs and routes of one process, whatever brings them requests. */
export interface Service {
  readonly fetch: App['fetch'];
  readonly log: Log;
  current(): Deployment;
  /** To be called before the first request. From then on it reloads. */
  start(entrance: Entrance): Promise<void>;
  /** Lets running requests finish, and closes the catalogs. */
  close(entrance: Entrance): Promise<void>;
}

/** Where requests come in: a socket, or another program's routes. */
export interface Entrance {
  readonly runningCount: number;
  /** New connections get this certificate. */
  renew?(tls: NonNullable<Deployment['tls']>): void;
  /** Takes no more requests, and lets the running ones finish. Gives the number that had to be cut off. */
  close(graceSeconds: number): Promise<number>;
}

export async function openService(plan: Plan, readPlan: ReadPlan, peers: Peers): Promise<Service> {
  const log = createLog(plan.logLevel, peers.worker);
  const metrics = new Metrics(peers.worker);
  const watch = new FileWatch();
  // Where there are several processes, the primary has given the warnings.
  const warn = (text: string): void => void (plan.workers > 1 || log.warn(text));
  let current = await deploy(plan, { log, metrics, watch, warn });
  let retired: LiveCatalog[] = [];
  const stopping = new AbortController();
  const { signal } = stopping;
  const app = createApp({ current: () => current, isClosing: () => signal.aborted, peers, log, metrics });
  metrics.gauge('catalogs_retired', 'Replaced catalogs that requests still use.', () => stillOpen(retired).length);
  gaugeCopies(metrics, () => livesOf(current).map((live) => [live.name, live.copyState()]));

  function replace(next: Deployment, entrance: Entrance): void {
    const replaced = livesOf(current).filter((live) => !livesOf(next).includes(live));
    if (next.tls && next.tls !== current.tls) entrance.renew?.(next.tls);
    current = next;
    app.refresh();
    for (const live of replaced) live.retire();
    retired = stillOpen([...retired, ...replaced]);
    // A reload that was under way at shutdown has opened catalogs that nobody will use.
    if (signal.aborted) for (const live of livesOf(next)) live.retire();
  }

  return {
    fetch: app.fetch,
    log,
    current: () => current,
    async start(entrance) {
      metrics.gauge('http_requests_running', 'Requests being answered.', () => entrance.runningCount);
      await peers.join(app.duties);
      if (watch.paths.length === 0) return;
      const serve = (next: Deployment): void => replace(next, entrance);
      void keepReloading({ watch, readPlan, current: () => current, serve, signal, log, metrics });
    },
    async close(entrance) {
      stopping.abort();
      const cutOff = await entrance.close(current.plan.graceSeconds);
      if (cutOff > 0) log.warn({ cutOff }, 'Requests were still running, and were cancelled');
      await Promise.all([...livesOf(current), ...retired].map((live) => live.close()));
    },
  };
}

function livesOf({ catalogs }: Deployment): LiveCatalog[] {
  return catalogs.map(({ live }) => live);
}

function stillOpen(catalogs: readonly LiveCatalog[]): LiveCatalog[] {
  return catalogs.filter(({ isClosed }) => !isClosed);
}
