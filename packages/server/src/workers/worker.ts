import cluster from 'node:cluster';
import type { SessionStore } from '@cubewright/xmla';
import { describeFailure } from '../basics/describe-failure.ts';
import type { Server } from '../plan/server.ts';
import type { SignOuts } from '../sign-in/sign-outs.ts';
import { connect } from './channel.ts';
import type { Duties, Peers } from './peers.ts';

export const workerVariable = 'CUBEWRIGHT_WORKER';

/** What a worker asks of the primary. */
export interface PrimaryCalls extends SessionStore, SignOuts {
  join(): Promise<void>;
  all(duty: keyof Duties, ...args: unknown[]): Promise<unknown[]>;
  listening(url: string): Promise<void>;
  failed(description: string): Promise<void>;
}

export interface WorkerCalls extends Duties {
  stop(): Promise<void>;
}

/** Undefined unless this process was started by a primary. A process manager's own cluster does not count. */
export function workerNumber(): number | undefined {
  const number = process.env[workerVariable];
  return cluster.isWorker && number ? Number(number) : undefined;
}

/** Runs a server until the primary or a signal stops it. The primary does all the telling of how it started. */
export async function runWorker(worker: number, start: (peers: Peers) => Promise<Server>): Promise<void> {
  const calls: Partial<WorkerCalls> = {};
  const stopped = new Promise<void>((resolve) => {
    calls.stop = async () => resolve();
    // A terminal signals every process of the group, so this may come with the primary's call.
    process.on('SIGINT', resolve).on('SIGTERM', resolve);
  });
  const primary = connect<PrimaryCalls>(cluster.worker!, calls);

  try {
    const server = await start({
      worker,
      sessions: primary,
      signOuts: primary,
      join(duties) {
        Object.assign(calls, duties);
        return primary.join();
      },
      all: primary.all as Peers['all'],
    });
    await primary.listening(await server.listen());
    await stopped;
    await server.close();
  } catch (error) {
    await primary.failed(describeFailure(error));
  }
}
