import type { Flush } from '@cubewright/rolap';
import { createSessionStore, type SessionKey, type SessionStore } from '@cubewright/xmla';
import type { MetricsReport } from '../observe/metrics.ts';
import { createSignOuts, type SignOuts } from '../sign-in/sign-outs.ts';

/** What a request to one process can need of them all. */
export interface Duties {
  /** Whether any shared cache heard of it too. */
  flush(catalog: string, what: Flush): Promise<boolean>;
  cancel(session: SessionKey): Promise<void>;
  report(): Promise<MetricsReport>;
}

/** The processes that serve one socket, as one of them sees them. */
export interface Peers {
  /** This one's number, from 1. */
  readonly worker: number;
  readonly sessions: SessionStore;
  readonly signOuts: SignOuts;
  /** To be called before the first request is taken. */
  join(duties: Duties): Promise<void>;
  /** Has every process do a duty, this one too, and gives what each gave. */
  all<Name extends keyof Duties>(
    duty: Name,
    ...args: Parameters<Duties[Name]>
  ): Promise<Awaited<ReturnType<Duties[Name]>>[]>;
}

export function alone(): Peers {
  let own: Duties;
  return {
    worker: 1,
    sessions: createSessionStore(),
    signOuts: createSignOuts(),
    async join(duties) {
      own = duties;
    },
    all: async (duty, ...args) => [await Reflect.apply(own[duty] as CallableFunction, own, args)],
  };
}
