import { loadProject, type ProjectOptions } from '../config/load-project.ts';
import { isLoopback } from '../serve/access/exposure.ts';
import { createLog } from '../serve/observe/log.ts';
import { makePlan, type Plan, type PlanOptions } from '../serve/plan.ts';
import { type Running, runUntilSignal } from '../serve/running.ts';
import { startServer } from '../serve/server.ts';
import { alone, type Peers } from '../serve/workers/peers.ts';
import { startWorkers } from '../serve/workers/primary.ts';
import { runWorker, workerNumber } from '../serve/workers/worker.ts';
import type { Terminal } from '../terminal/terminal.ts';

export interface ServeOptions extends ProjectOptions, PlanOptions {}

/** Never returns once it has served: a timer or socket that a plug-in left must not keep the process alive. */
export async function runServe(options: ServeOptions, terminal: Terminal): Promise<never> {
  const readPlan = async (warn: (text: string) => void): Promise<Plan> =>
    makePlan(await loadProject(options, { warn }, { forServer: true }), options);
  const start = (plan: Plan, peers: Peers): Promise<Running> =>
    startServer(plan, { peers, log: createLog(plan.logLevel, peers.worker), readPlan });

  const worker = workerNumber();
  if (worker !== undefined) {
    // The primary has given the warnings.
    await runWorker(worker, async (peers) => start(await readPlan(() => {}), peers));
    process.exit();
  }

  const warnings: string[] = [];
  const plan = await readPlan((text) => warnings.push(text));
  const log = createLog(plan.logLevel);
  if (plan.authenticates && !plan.tls && !isLoopback(plan.host)) {
    warnings.push('Credentials cross the network unencrypted. Set server.tls, or put a proxy with TLS in front.');
  }
  for (const warning of warnings) log.warn(warning);

  const server = plan.workers > 1 ? await startWorkers(plan.workers, log) : await start(plan, alone());
  const workbench = plan.workbench === false ? [] : [`Workbench  ${server.url}/`];
  await runUntilSignal(server, [`XMLA       ${server.url}/xmla`, ...workbench], terminal);
  process.exit();
}
