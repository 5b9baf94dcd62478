import { DatabaseError } from '@cubewright/dialects';
import { EngineError } from '../errors.ts';
import type { Observer, Observers, Subject } from '../hooks/observer.ts';
import type { EndTurn, QueryQueue } from './query-queue.ts';

/** The longest delay that a timer takes. */
const LONGEST_DELAY = 2 ** 31 - 1;

export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
  /** In seconds; 0 for no limit. */
  readonly timeout: number;
  /** What hooks are told that it is; a request for metadata unless given. Those do not queue. */
  readonly subject?: Subject | undefined;
}

type Work<T> = (signal: AbortSignal, observer: Observer | undefined) => T;

interface Running {
  readonly controller: AbortController;
  readonly observer: Observer | undefined;
  failure?: { readonly error: unknown };
  /** Absent for a stream, whose caller may never come back for more. */
  outcome?: Promise<unknown>;
  endTurn?: EndTurn;
  readonly timer: NodeJS.Timeout | undefined;
  end(): void;
}

/** The statements in flight. Each gets one signal that stands for its caller, its time limit and the engine's closing. */
export class RunningStatements {
  private readonly running = new Set<Running>();
  private isClosed = false;

  constructor(
    private readonly observers: Observers,
    private readonly queue: QueryQueue,
  ) {}

  async run<T>(options: RunOptions, work: Work<Promise<T>>): Promise<T> {
    const statement = this.begin(options);
    try {
      const outcome = this.inTurn(statement, options, work);
      statement.outcome = outcome;
      return await outcome;
    } catch (error) {
      throw failure(statement, error);
    } finally {
      statement.end();
    }
  }

  /** As `run`, for a statement that lasts until its caller has taken the last item or left the loop. */
  async *stream<T>(options: RunOptions, work: Work<AsyncIterable<T>>): AsyncGenerator<T> {
    const statement = this.begin(options);
    const { signal } = statement.controller;
    try {
      for await (const item of await this.inTurn(statement, options, work)) {
        // From here its caller sets the pace, and may ask other queries between items, or never come back.
        statement.endTurn?.();
        statement.timer?.unref();
        yield item;
        signal.throwIfAborted();
      }
    } catch (error) {
      throw failure(statement, error);
    } finally {
      statement.end();
    }
  }

  /** Stops every statement, waits for them to end, and takes no more. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const { controller } of this.running) controller.abort(closed());
    await Promise.allSettled(Array.from(this.running, ({ outcome }) => outcome));
  }

  /** With a turn free, the work begins before the call returns. */
  private async inTurn<T>(statement: Running, { subject }: RunOptions, work: Work<T | Promise<T>>): Promise<T> {
    const { signal } = statement.controller;
    if (subject !== undefined) {
      const turn = this.queue.enter(signal);
      statement.endTurn = turn instanceof Promise ? await turn : turn;
      signal.throwIfAborted();
    }
    return work(signal, statement.observer);
  }

  private begin({ signal, timeout, subject = { kind: 'metadata' } }: RunOptions): Running {
    if (this.isClosed) throw closed();
    if (signal?.aborted) throw cancelled(signal);

    const controller = new AbortController();
    const cancel = (): void => controller.abort(cancelled(signal!));
    signal?.addEventListener('abort', cancel, { once: true });
    const delay = Math.min(timeout * 1000, LONGEST_DELAY);
    const timer = timeout > 0 ? setTimeout(() => controller.abort(timedOut(timeout)), delay) : undefined;
    const statement: Running = {
      controller,
      timer,
      observer: this.observers.begin(subject),
      end: () => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', cancel);
        this.running.delete(statement);
        statement.endTurn?.();
        statement.observer?.end(statement.failure);
      },
    };
    this.running.add(statement);
    return statement;
  }
}

/** What to throw for a statement that failed: why it was stopped, if it was. */
function failure(statement: Running, error: unknown): unknown {
  const { controller } = statement;
  // Until its stack is read, an error holds on to the objects of each frame, and so to all that the statement made.
  if (error instanceof Error) void error.stack;
  // The statement's other loads are of no use to it now.
  if (!controller.signal.aborted) controller.abort(firstFailure(error));
  statement.failure = { error: controller.signal.reason };
  return statement.failure.error;
}

/** A load that was only a guess may fail unheard, and take its snapshot with it. That failure is the one to tell. */
function firstFailure(error: unknown): unknown {
  const isOfSnapshot = error instanceof DatabaseError && error.code === 'DATABASE_CLOSED';
  return isOfSnapshot && error.cause instanceof DatabaseError ? error.cause : error;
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
