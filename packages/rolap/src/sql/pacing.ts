import { setImmediate } from 'node:timers/promises';

const SLICE_MILLISECONDS = 10;

/** Work on loaded rows that yields wherever other queries may run. */
export type Steps<T = void> = Generator<void, T>;

/** Does the work, and gives way to the event loop after each slice of time. Short work never waits. */
export async function paced<T>(steps: Steps<T>): Promise<T> {
  for (let start = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - start < SLICE_MILLISECONDS) continue;
    await setImmediate();
    start = performance.now();
  }
}

/** Does the work without giving way, for a caller that cannot wait. */
export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Gives each of several pieces of work that are ready at once a turn of the event loop to itself. */
export class Turns {
  private last: Promise<void> = Promise.resolve();

  next(): Promise<void> {
    this.last = this.last.then(() => setImmediate());
    return this.last;
  }
}
