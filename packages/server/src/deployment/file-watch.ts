import { setTimeout as sleep } from 'node:timers/promises';
import { stampOf } from '../basics/file-stamp.ts';

const POLL_MILLISECONDS = 500;
const SETTLE_MILLISECONDS = 100;

/** The state of some files. Polling sees what events miss: editors that rename, swapped links, network drives. */
export class FileWatch {
  private readonly stamps = new Map<string, string>();

  get paths(): string[] {
    return [...this.stamps.keys()];
  }

  /** Notes the files as they are now. Called before they are read, it misses no change. */
  add(paths: readonly string[]): void {
    for (const path of paths) if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  /** Ends when a file has changed and come to rest, when the time is up, or when the signal aborts. */
  async changed({ signal, timeoutMs }: { signal: AbortSignal; timeoutMs: number }): Promise<void> {
    const noted = [...this.stamps.values()].join();
    const deadline = performance.now() + timeoutMs;
    let previous = noted;
    while (!signal.aborted) {
      await sleep(previous === noted ? POLL_MILLISECONDS : SETTLE_MILLISECONDS, undefined, { signal }).catch(() => {});
      const current = this.paths.map(stampOf).join();
      if (current === previous && (current !== noted || performance.now() > deadline)) return;
      previous = current;
    }
  }
}
