import { openSample, sampleSchema } from '@cubewright/sample';
import { createServer } from '@cubewright/server';
import { heapGauge } from '../heap-gauge.ts';
import { runUntilSignal } from '../serve/run-until-signal.ts';
import type { ListenOptions } from '../serve/serve-options.ts';
import { statePath } from '../state-path.ts';
import type { Terminal } from '../terminal/terminal.ts';

export interface DemoOptions extends ListenOptions {
  readonly size: number;
}

export async function runDemo(
  { size, logLevel = 'warn', ...listening }: DemoOptions,
  terminal: Terminal,
): Promise<void> {
  const server = await createServer({
    ...listening,
    logLevel,
    savedViews: { folder: statePath('demo-views') },
    catalogs: { Larkspur: { schema: sampleSchema, database: () => openSample({ size }), heapGauge } },
  });
  const greeting = (url: string): string[] => [
    `Serving Larkspur Music, a sample of ${size.toLocaleString('en-US')} sales. Ctrl-C stops it.`,
    `XMLA       ${url}/xmla`,
    `Workbench  ${url}/`,
  ];
  await runUntilSignal(server, greeting, terminal);
}
