import type { Terminal } from '../terminal/terminal.ts';

/** A server that listens, in one process or several. */
export interface Running {
  readonly url: string;
  /** Lets running requests finish, and closes everything. */
  stop(): Promise<void>;
}

/** Says where the server is, and stops it at the first SIGINT or SIGTERM. A second ends the process at once. */
export async function runUntilSignal(server: Running, greeting: readonly string[], terminal: Terminal): Promise<void> {
  const signalled = new Promise<void>((resolve) => {
    const hear = (): void => {
      process.off('SIGINT', hear).off('SIGTERM', hear);
      resolve();
    };
    process.on('SIGINT', hear).on('SIGTERM', hear);
  });
  await terminal.print(greeting);
  await signalled;
  await server.stop();
}
