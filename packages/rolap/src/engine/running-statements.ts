import { EngineError } from '../errors.ts';

/** The longest delay that a timer takes. */
const LONGEST_DELAY = 2 ** 31 - 1;

export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
  /** In seconds; 0 for no limit. */
  readonly timeout: number;
}

/** The statements in flight. Each gets one signal that stands for its caller, its time limit and the engine's closing. */
export class RunningStatements {
  private readonly running = new Map<AbortController, Promise<unknown>>();
  private isClosed = false;

  async run<T>({ signal, timeout }: RunOptions, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    if (this.isClosed) throw closed();
    if (signal?.aborted) throw cancelled(signal);

    const controller = new AbortController();
    const cancel = (): void => controller.abort(cancelled(signal!));
    signal?.addEventListener('abort', cancel, { once: true });
    const delay = Math.min(timeout * 1000, LONGEST_DELAY);
    const timer = timeout > 0 ? setTimeout(() => controller.abort(timedOut(timeout)), delay) : undefined;
    try {
      const outcome = work(controller.signal);
      this.running.set(controller, outcome);
      return await outcome;
    } catch (error) {
      if (controller.signal.aborted) throw controller.signal.reason;
      // The statement's other loads are of no use to it now.
      controller.abort(error);
      throw error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      this.running.delete(controller);
    }
  }

  /** Stops every statement, waits for them to end, and takes no more. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const controller of this.running.keys()) controller.abort(closed());
    await Promise.allSettled(this.running.values());
  }
}

function closed(): EngineError {
  return new EngineError({ code: 'CONFIG_ENGINE_CLOSED', message: 'The engine is closed.' });
}

function cancelled(signal: AbortSignal): EngineError {
  return new EngineError({ code: 'LIMIT_CANCELLED', message: 'The query was cancelled.', cause: signal.reason });
}

function timedOut(seconds: number): EngineError {
  const message = `The query took longer than the ${seconds} seconds that queryTimeout allows.`;
  return new EngineError({ code: 'LIMIT_TIMEOUT', message });
}
