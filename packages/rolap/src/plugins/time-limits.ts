import { type Context, createContext, Script } from 'node:vm';
import { pluginFailure, type Watch, type Watchdog } from '@cubewright/calc/internal';
import { MdxError } from '@cubewright/mdx-parser';
import type { Awaitable, Call } from '@cubewright/udf-sdk';
import type { PluginSettings } from '../settings/plugin-settings.ts';

const WATCHED_CALLS = 8;
/** A timer of more milliseconds than this fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

function millisecondsOf(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), LONGEST_TIMER);
}

function timeoutError(label: string, seconds: number): MdxError {
  const message = `${label} did not answer in time. The setting pluginTimeout allows ${seconds} seconds.`;
  return new MdxError({ code: 'PLUGIN_TIMEOUT', message });
}

export interface AwaitOptions {
  readonly label: string;
  readonly seconds: number;
  /** That of the request, which may give up sooner. */
  readonly signal?: AbortSignal | undefined;
}

/** Waits for a plug-in's answer, but not for ever. Whatever it throws becomes an error that names it. */
export async function awaitPlugin<T>(work: (call: Call) => Awaitable<T>, options: AwaitOptions): Promise<T> {
  const { label, seconds, signal } = options;
  signal?.throwIfAborted();
  const stop = new AbortController();
  const stopped = new Promise<never>((_, reject) =>
    stop.signal.addEventListener('abort', () => reject(stop.signal.reason)),
  );
  const giveUp = (): void => stop.abort(signal?.reason);
  const timer =
    seconds > 0 ? setTimeout(() => stop.abort(timeoutError(label, seconds)), millisecondsOf(seconds)) : undefined;
  signal?.addEventListener('abort', giveUp);

  const answer = async (): Promise<T> => {
    try {
      return await work({ signal: stop.signal });
    } catch (cause) {
      throw pluginFailure(label, cause);
    }
  };
  try {
    return await Promise.race([stopped, answer()]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
  }
}

/** Interrupts synchronous code that overruns, which only a script's timeout can do within one thread. */
export function createWatchdog({ pluginTimeout, interruptPlugins }: PluginSettings, onInterrupt: () => void): Watchdog {
  if (pluginTimeout === 0 || interruptPlugins === false) return () => (work) => work();
  const script = new Script('work()');
  let realm: Context | undefined;

  return (label): Watch => {
    let calls = 0;
    return <T>(work: () => T): T => {
      if (interruptPlugins !== 'always' && ++calls > WATCHED_CALLS) return work();
      realm ??= createContext({});
      realm.work = work;
      try {
        return script.runInContext(realm, { timeout: millisecondsOf(pluginTimeout), displayErrors: false });
      } catch (thrown) {
        if ((thrown as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw thrown;
        // What has hung once is watched from now on.
        calls = Number.NEGATIVE_INFINITY;
        onInterrupt();
        throw timeoutError(label, pluginTimeout);
      } finally {
        realm.work = undefined;
      }
    };
  };
}
