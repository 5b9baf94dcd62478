import type { Change } from './changes/change.ts';

/** A writer repeats its notice this often, and one that falls silent for five times as long is taken to have died. */
export const NOTICE_MILLISECONDS = 2000;
const SILENCE_MILLISECONDS = 5 * NOTICE_MILLISECONDS;

/** Says that a write is under way. */
export interface WriteNotice {
  readonly id: string;
  /** What it may touch; nothing once it has ended. */
  readonly touches: readonly Change[];
}

/** The writes that are under way, here and on other servers. */
export class Writes {
  private readonly notices = new Map<string, { readonly touches: readonly Change[]; readonly until: number }>();

  note({ id, touches }: WriteNotice, source: 'own' | 'heard'): void {
    const until = source === 'own' ? Number.POSITIVE_INFINITY : Date.now() + SILENCE_MILLISECONDS;
    const key = `${source} ${id}`;
    if (touches.length === 0) this.notices.delete(key);
    else this.notices.set(key, { touches, until });
  }

  get touches(): Change[] {
    return [...this.notices.values()].flatMap(({ touches }) => touches);
  }

  /** Forgets the writers that have died, and tells whether there were any: they may have written and not flushed. */
  dropAbandoned(): boolean {
    const { size } = this.notices;
    for (const [key, { until }] of this.notices) if (until < Date.now()) this.notices.delete(key);
    return this.notices.size < size;
  }
}
