import { isLoopback } from './basics/loopback.ts';
import { createLog } from './observe/log.ts';
import { checkExposure } from './plan/exposure.ts';
import { planOf, type ReadPlan, type Setup } from './plan/plan.ts';
import type { Server } from './plan/server.ts';
import { processServer } from './process-server.ts';
import { alone } from './workers/peers.ts';
import { primaryServer } from './workers/primary.ts';
import { runWorker, workerNumber } from './workers/worker.ts';

/** Makes this process the one server, the primary of several or, if a primary started it, a worker. */
export async function startServer(readSetup: () => Setup | Promise<Setup>): Promise<Server> {
  const readPlan: ReadPlan = async () => planOf(await readSetup());

  const worker = workerNumber();
  if (worker !== undefined) {
    await runWorker(worker, async (peers) => {
      const plan = await readPlan();
      checkExposure(plan);
      return processServer(plan, readPlan, peers);
    });
    // The rest of the program is the primary's.
    process.exit();
  }

  const plan = await readPlan();
  checkExposure(plan);
  const log = createLog(plan.logLevel);
  if (plan.authenticates && !plan.tls && !isLoopback(plan.host)) {
    log.warn('Credentials cross the network unencrypted. Set server.tls, or put a proxy with TLS in front.');
  }
  if (plan.workers === 1) return processServer(plan, readPlan, alone());
  await plan.catalogs((text) => log.warn(text));
  return primaryServer(plan.workers, log);
}
