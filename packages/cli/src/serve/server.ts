import { getRequestListener } from '@hono/node-server';
import { type Deployment, deploy, filesOf } from './catalogs/deployment.ts';
import { FileWatch } from './catalogs/file-watch.ts';
import { type CatalogServices, closeAll } from './catalogs/open-catalogs.ts';
import { keepReloading, type ReadPlan } from './catalogs/reload.ts';
import { createApp } from './http/app.ts';
import { Listener } from './http/listener.ts';
import { Metrics } from './observe/metrics.ts';
import type { Plan } from './plan.ts';
import type { Running } from './running.ts';
import type { Peers } from './workers/peers.ts';

export interface ServerOptions extends Omit<CatalogServices, 'metrics'> {
  readonly peers: Peers;
  /** Reads the plan afresh when one of its files has changed. Without it nothing is reloaded. */
  readonly readPlan?: ReadPlan;
}

/** Opens the catalogs and listens, in this process. */
export async function startServer(plan: Plan, options: ServerOptions): Promise<Running> {
  const { peers, log, readPlan } = options;
  const metrics = new Metrics(peers.worker);
  const services = { ...options, metrics };
  const watch = new FileWatch();
  watch.add(filesOf(plan));
  let current = await deploy(plan, undefined, services);

  const app = createApp({ current: () => current, isClosing: () => listener.isClosing, peers, log, metrics });
  const listener: Listener = new Listener(getRequestListener(app.fetch), current.tls);
  metrics.gauge('http_requests_running', 'Requests being answered.', () => listener.runningCount);

  async function reload(wanted: Plan): Promise<void> {
    const previous: Deployment = current;
    current = await deploy(wanted, previous, services);
    app.refresh();
    if (current.tls) listener.renew(current.tls);
    const retired = previous.catalogs.filter((served) => !current.catalogs.includes(served));
    // The requests that are running may hold the old engines.
    void listener.settled().then(() => closeAll(retired));
  }

  let url: string;
  try {
    await peers.join(app.duties);
    url = await listener.listen(plan.host, plan.port);
  } catch (error) {
    await closeAll(current.catalogs);
    throw error;
  }
  log.info({ url, catalogs: current.catalogs.map(({ name }) => name) }, 'Listening');

  const stopping = new AbortController();
  if (readPlan) void keepReloading({ watch, readPlan, reload, signal: stopping.signal, log, metrics });

  return {
    url,
    async stop(): Promise<void> {
      log.info({ running: listener.runningCount }, 'Stopping');
      stopping.abort();
      const cutOff = await listener.close(current.plan.graceSeconds);
      if (cutOff > 0) log.warn({ cutOff }, 'Requests were still running, and were cancelled');
      await closeAll(current.catalogs);
    },
  };
}
