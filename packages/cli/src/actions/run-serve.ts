import { startServer } from '@cubewright/server/internal';
import { readSetup, type ServeOptions } from '../serve/read-setup.ts';
import { runUntilSignal } from '../serve/run-until-signal.ts';
import type { Terminal } from '../terminal/terminal.ts';

/** Never returns once it has served: a timer or socket that a plug-in left must not keep the process alive. */
export async function runServe(options: ServeOptions, terminal: Terminal): Promise<never> {
  let hasWorkbench = true;
  const server = await startServer(async () => {
    const setup = await readSetup(options);
    hasWorkbench = setup.workbench !== false;
    return setup;
  });
  const greeting = (url: string): string[] => [
    `XMLA       ${url}/xmla`,
    ...(hasWorkbench ? [`Workbench  ${url}/`] : []),
  ];
  await runUntilSignal(server, greeting, terminal);
  process.exit();
}
