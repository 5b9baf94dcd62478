import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

/** What the routes need to know of a request, and only whoever received it can tell. */
export interface Arrival {
  /** Resolves once the response has been sent or given up. */
  readonly ended: Promise<void>;
  /** Unless it came as a `Request`. */
  readonly incoming: IncomingMessage | undefined;
  /** What was taken from the start of its path, where the server is part of another. */
  readonly mountPath?: string;
}

/** Waits until no request is running, or the time is up. Each leaves the map as it ends. */
export async function drain(running: ReadonlyMap<unknown, Promise<void>>, seconds: number): Promise<void> {
  async function drained(): Promise<void> {
    while (running.size > 0) await Promise.all(running.values());
  }
  await Promise.race([drained(), sleep(seconds * 1000, undefined, { ref: false })]);
}
