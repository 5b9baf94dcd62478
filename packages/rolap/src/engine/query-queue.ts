import { EngineError } from '../errors.ts';
import type { LimitSettings } from '../settings/limit-settings.ts';

/** Ends a query's turn. Calling it again does nothing. */
export type EndTurn = () => void;

/** Lets so many queries run at once, and the others in order of arrival. */
export class QueryQueue {
  private running = 0;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly limits: Pick<LimitSettings, 'maxConcurrentQueries' | 'maxQueuedQueries'>) {}

  /** Gives a turn at once if one is free. A wait ends with the signal's reason if that aborts. */
  enter(signal: AbortSignal): EndTurn | Promise<EndTurn> {
    const { maxConcurrentQueries, maxQueuedQueries } = this.limits;
    if (maxConcurrentQueries === 0 || this.running < maxConcurrentQueries) return this.beginTurn();
    if (this.waiting.size >= maxQueuedQueries) throw this.full();

    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.waiting.delete(admit);
        reject(signal.reason);
      };
      const admit = (): void => {
        this.waiting.delete(admit);
        signal.removeEventListener('abort', giveUp);
        resolve(this.beginTurn());
      };
      signal.addEventListener('abort', giveUp, { once: true });
      this.waiting.add(admit);
    });
  }

  private beginTurn(): EndTurn {
    this.running++;
    let hasEnded = false;
    return () => {
      if (hasEnded) return;
      hasEnded = true;
      this.running--;
      const [next] = this.waiting;
      next?.();
    };
  }

  private full(): EngineError {
    const { maxConcurrentQueries, maxQueuedQueries } = this.limits;
    return new EngineError({
      code: 'LIMIT_QUEUE',
      message:
        `The engine is busy: maxConcurrentQueries lets ${maxConcurrentQueries} run, ` +
        `and maxQueuedQueries lets ${maxQueuedQueries} wait. Try again shortly.`,
    });
  }
}
