import { getRequestListener } from '@hono/node-server';
import type { LiveCatalog } from './catalogs/live-catalog.ts';
import { type Deployment, deploy } from './deployment/deployment.ts';
import { FileWatch } from './deployment/file-watch.ts';
import { keepReloading } from './deployment/reload.ts';
import { createApp } from './http/app.ts';
import { Listener } from './http/listener.ts';
import { createLog } from './observe/log.ts';
import { Metrics } from './observe/metrics.ts';
import type { Plan, ReadPlan } from './plan/plan.ts';
import type { Server } from './plan/server.ts';
import type { Peers } from './workers/peers.ts';

/** Opens the catalogs of a server that answers in this process. */
export async function processServer(plan: Plan, readPlan: ReadPlan, peers: Peers): Promise<Server> {
  const log = createLog(plan.logLevel, peers.worker);
  const metrics = new Metrics(peers.worker);
  const watch = new FileWatch();
  // Where there are several processes, the primary has given the warnings.
  const warn = (text: string): void => void (plan.workers > 1 || log.warn(text));
  let current = await deploy(plan, { log, metrics, watch, warn });
  let retired: LiveCatalog[] = [];
  const stopping = new AbortController();

  const app = createApp({
    current: () => current,
    isClosing: () => listener.isClosing,
    endOf: (response) => listener.endOf(response),
    peers,
    log,
    metrics,
  });
  const answer = getRequestListener(app.fetch, { overrideGlobalObjects: plan.ownsProcess === true });
  const listener: Listener = new Listener(answer, {
    tls: current.tls,
    stallSeconds: () => current.plan.stallSeconds,
    log,
  });
  metrics.gauge('http_requests_running', 'Requests being answered.', () => listener.runningCount);
  metrics.gauge('catalogs_retired', 'Replaced catalogs that requests still use.', () => stillOpen(retired).length);

  function serve(next: Deployment): void {
    const replaced = livesOf(current).filter((live) => !livesOf(next).includes(live));
    if (next.tls && next.tls !== current.tls) listener.renew(next.tls);
    current = next;
    app.refresh();
    for (const live of replaced) live.retire();
    retired = stillOpen([...retired, ...replaced]);
    // A reload that was under way at shutdown has opened catalogs that nobody will use.
    if (stopping.signal.aborted) for (const live of livesOf(next)) live.retire();
  }

  async function closeCatalogs(): Promise<void> {
    await Promise.all([...livesOf(current), ...retired].map((live) => live.close()));
  }

  async function listen(): Promise<string> {
    try {
      await peers.join(app.duties);
      const url = await listener.listen(plan.host, plan.port);
      log.info({ url, catalogs: current.catalogs.map(({ name }) => name) }, 'Listening');
      if (watch.paths.length > 0) {
        void keepReloading({ watch, readPlan, current: () => current, serve, signal: stopping.signal, log, metrics });
      }
      return url;
    } catch (error) {
      await closeCatalogs();
      throw error;
    }
  }

  let listening: Promise<string> | undefined;
  return {
    listen: () => (listening ??= listen()),
    async close(): Promise<void> {
      log.info({ running: listener.runningCount }, 'Stopping');
      stopping.abort();
      const cutOff = await listener.close(current.plan.graceSeconds);
      if (cutOff > 0) log.warn({ cutOff }, 'Requests were still running, and were cancelled');
      await closeCatalogs();
    },
  };
}

function livesOf({ catalogs }: Deployment): LiveCatalog[] {
  return catalogs.map(({ live }) => live);
}

function stillOpen(catalogs: readonly LiveCatalog[]): LiveCatalog[] {
  return catalogs.filter(({ isClosed }) => !isClosed);
}
