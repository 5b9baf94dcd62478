import type { RedisSegmentCache } from '@cubewright/rolap/redis';
import type { Log } from '../observe/log.ts';
import type { CacheConfig } from '../plan/server-config.ts';

/** The client reconnects several times a second, and fails each time while Redis is down. */
const QUIET_MILLISECONDS = 60_000;

export async function openRedis({ redis: url, ...options }: CacheConfig, log: Log): Promise<RedisSegmentCache> {
  const { redisSegmentCache } = await import('@cubewright/rolap/redis');
  let loggedAt = Number.NEGATIVE_INFINITY;
  function onError({ message }: Error): void {
    if (performance.now() - loggedAt < QUIET_MILLISECONDS) return;
    loggedAt = performance.now();
    log.warn({ reason: message }, 'Redis fails, so more queries go to the database');
  }
  return redisSegmentCache({ ...options, url, onError });
}
