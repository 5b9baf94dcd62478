import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { Listener } from './http/listener.ts';
import type { Plan, ReadPlan } from './plan/plan.ts';
import type { Server } from './plan/server.ts';
import { openService } from './service.ts';
import type { Peers } from './workers/peers.ts';

/** Opens the catalogs of a server that answers in this process. */
export async function processServer(plan: Plan, readPlan: ReadPlan, peers: Peers): Promise<Server> {
  const service = await openService(plan, readPlan, peers);
  const { log, current } = service;
  const answer = getRequestListener(
    (request, bindings) => {
      const { incoming, outgoing } = bindings as HttpBindings;
      return service.fetch(request, { incoming, ended: listener.endOf(outgoing) });
    },
    { overrideGlobalObjects: plan.ownsProcess === true },
  );
  const listener: Listener = new Listener(answer, {
    tls: current().tls,
    stallSeconds: () => current().plan.stallSeconds,
    log,
  });

  async function listen(): Promise<string> {
    try {
      await service.start(listener);
      const url = await listener.listen(plan.host, plan.port);
      log.info({ url, catalogs: current().catalogs.map(({ name }) => name) }, 'Listening');
      return url;
    } catch (error) {
      await service.close(listener);
      throw error;
    }
  }

  let listening: Promise<string> | undefined;
  return {
    listen: () => (listening ??= listen()),
    close(): Promise<void> {
      log.info({ running: listener.runningCount }, 'Stopping');
      return service.close(listener);
    },
  };
}
