import { type createClient, ErrorReply } from 'redis';
import { isSegmentKey } from './stored-forms.ts';

const REST_MILLISECONDS = 1000;

/** Whether Redis refused a write because it is at `maxmemory`, and its policy frees nothing. */
export function isFull(error: unknown): boolean {
  return error instanceof ErrorReply && /\bOOM\b/.test(error.message);
}

/**
 * Gives a function that drops about half of the segments under a prefix, and nothing else. Without it, those that a
 * flush has put out of reach would keep new ones out until they expire.
 */
export function roomMaker(client: ReturnType<typeof createClient>, prefix: string): () => Promise<void> {
  const pattern = `${prefix.replace(/[\\*?[\]]/g, '\\$&')}:*`;
  let restsUntil = 0;
  return async () => {
    if (performance.now() < restsUntil) return;
    restsUntil = Number.POSITIVE_INFINITY;
    try {
      for await (const keys of client.scanIterator({ MATCH: pattern, COUNT: 1000 })) {
        const segments = keys.filter((key) => isSegmentKey(key.slice(prefix.length + 1)));
        const half = segments.filter((_, index) => index % 2 === 0);
        if (half.length > 0) await client.del(half);
      }
    } finally {
      restsUntil = performance.now() + REST_MILLISECONDS;
    }
  };
}
