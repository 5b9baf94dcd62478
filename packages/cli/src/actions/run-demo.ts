import { openSample, sampleSchema } from '@cubewright/sample';
import { withoutFile } from '../config/load-config.ts';
import type { Project } from '../config/load-project.ts';
import { createLog } from '../serve/observe/log.ts';
import { makePlan } from '../serve/plan.ts';
import { runUntilSignal } from '../serve/running.ts';
import type { ListenOptions } from '../serve/serve-options.ts';
import { startServer } from '../serve/server.ts';
import { alone } from '../serve/workers/peers.ts';
import type { Terminal } from '../terminal/terminal.ts';

export interface DemoOptions extends ListenOptions {
  readonly size: number;
}

export async function runDemo(options: DemoOptions, terminal: Terminal): Promise<void> {
  const project: Project = {
    file: withoutFile({ server: { logLevel: 'warn' } }),
    catalogs: [{ schema: { path: 'the sample', text: sampleSchema }, plugins: [], settings: {} }],
    sources: [],
  };
  const plan = await makePlan(project, options);
  const server = await startServer(plan, {
    peers: alone(),
    log: createLog(plan.logLevel),
    makeDatabase: () => openSample({ size: options.size }),
  });
  const greeting = [
    `Serving Larkspur Music, a sample of ${options.size.toLocaleString('en-US')} sales. Ctrl-C stops it.`,
    `XMLA       ${server.url}/xmla`,
    `Workbench  ${server.url}/`,
  ];
  await runUntilSignal(server, greeting, terminal);
}
