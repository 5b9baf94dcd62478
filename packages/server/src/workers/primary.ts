import cluster, { type Worker } from 'node:cluster';
import { once } from 'node:events';
import { createSessionStore } from '@cubewright/xmla';
import { DescribedFailure } from '../basics/describe-failure.ts';
import type { Log } from '../observe/log.ts';
import type { Server } from '../plan/server.ts';
import { createSignOuts } from '../sign-in/sign-outs.ts';
import { connect, Disconnected } from './channel.ts';
import type { Duties } from './peers.ts';
import { type PrimaryCalls, type WorkerCalls, workerVariable } from './worker.ts';

const FIRST_RETRY_MILLISECONDS = 500;
const LONGEST_RETRY_MILLISECONDS = 30_000;

/** A server whose `listen` starts the workers, and fails unless all come to listen. */
export function primaryServer(count: number, log: Log): Server {
  const primary = new Primary(log);
  async function listen(): Promise<string> {
    try {
      const urls = await Promise.all(Array.from({ length: count }, (_, index) => primary.start(index + 1)));
      return urls[0]!;
    } catch (error) {
      await primary.stop();
      throw error;
    }
  }

  let listening: Promise<string> | undefined;
  return { listen: () => (listening ??= listen()), close: () => primary.stop() };
}

/** Answers no request itself. It keeps the XMLA sessions and the sign-outs, passes duties on, and replaces a worker that ends. */
class Primary {
  private readonly sessions = createSessionStore();
  private readonly signOuts = createSignOuts();
  private readonly workers = new Set<Worker>();
  /** Those that take requests, or are about to. One that is still starting has nothing cached. */
  private readonly joined = new Map<Worker, WorkerCalls>();
  private isStopping = false;

  constructor(private readonly log: Log) {}

  /** Gives the URL once the worker listens. */
  start(number: number): Promise<string> {
    return new Promise((resolve, reject) => {
      const worker = cluster.fork({ [workerVariable]: number });
      let hasListened = false;
      const calls: WorkerCalls = connect<WorkerCalls>(worker, {
        ...this.sessions,
        ...this.signOuts,
        join: async () => void this.joined.set(worker, calls),
        all: (duty, ...args) => this.all(duty, args),
        async listening(url) {
          hasListened = true;
          resolve(url);
        },
        failed: async (description) => reject(new DescribedFailure(description)),
      } satisfies PrimaryCalls);

      this.workers.add(worker);
      worker.on('error', (error) => this.log.debug({ worker: number, error }, 'A worker cannot be reached'));
      worker.once('exit', (code, signal) => {
        this.workers.delete(worker);
        this.joined.delete(worker);
        const ending = `Worker ${number} ended with ${signal ?? `exit code ${code}`}`;
        if (!hasListened) reject(new DescribedFailure(`${ending} before it listened.`));
        else this.replace(number, FIRST_RETRY_MILLISECONDS, ending);
      });
    });
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    await Promise.all(
      Array.from(this.workers, async (worker) => {
        const exited = once(worker.process, 'exit');
        const calls = this.joined.get(worker);
        if (calls) await calls.stop().catch(() => {});
        else worker.process.kill('SIGKILL');
        await exited;
      }),
    );
  }

  private replace(number: number, delayMs: number, reason: string): void {
    if (this.isStopping) return;
    this.log.error({ worker: number, reason }, 'A worker is being replaced');
    setTimeout(() => {
      if (this.isStopping) return;
      this.start(number).catch((error: Error) =>
        this.replace(number, Math.min(delayMs * 2, LONGEST_RETRY_MILLISECONDS), error.message),
      );
    }, delayMs);
  }

  /** Waits for every worker, even if one fails. One that has ended has no cache, statement or counter left. */
  private async all(duty: keyof Duties, args: readonly unknown[]): Promise<unknown[]> {
    const outcomes = await Promise.allSettled(
      Array.from(this.joined.values(), (calls) => Reflect.apply(calls[duty], calls, args)),
    );
    return outcomes.flatMap((outcome) => {
      if (outcome.status === 'fulfilled') return [outcome.value];
      if (outcome.reason instanceof Disconnected) return [];
      throw outcome.reason;
    });
  }
}
