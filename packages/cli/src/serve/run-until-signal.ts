import type { Server } from '@cubewright/server';
import type { Terminal } from '../terminal/terminal.ts';

/** Listens, says where the server is, and stops it at the first SIGINT or SIGTERM. A second ends the process at once. */
export async function runUntilSignal(
  server: Server,
  greeting: (url: string) => readonly string[],
  terminal: Terminal,
): Promise<void> {
  const url = await server.listen();
  const signalled = new Promise<void>((resolve) => {
    const hear = (): void => {
      process.off('SIGINT', hear).off('SIGTERM', hear);
      resolve();
    };
    process.on('SIGINT', hear).on('SIGTERM', hear);
  });
  await terminal.print(greeting(url));
  await signalled;
  await server.close();
}
