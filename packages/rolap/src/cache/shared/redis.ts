import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createClient, ErrorReply, RESP_TYPES } from 'redis';
import { EngineError } from '../../errors.ts';
import { isFull, roomMaker } from './redis-room.ts';
import type { LogTail, SegmentCache } from './segment-cache.ts';

/** An engine that has missed more flushes than this forgets everything. */
const LOG_LENGTH = 128;
const RECONNECT_MILLISECONDS = 200;
/** Calls pile up while the server is silent. */
const MAX_WAITING_CALLS = 1000;

/**
 * A full Redis refuses to add anything, and an engine that cannot deliver a flush must leave even its own cache aside.
 * But Redis lets a script finish once it has begun to write, and trimming is a write that it allows.
 */
const APPEND_WHEN_FULL = `
  redis.call('LTRIM', KEYS[1], ${1 - LOG_LENGTH}, -1)
  redis.call('RPUSH', KEYS[1], ARGV[1])
  redis.call('SET', KEYS[2], ARGV[2])`;

export interface RedisCacheOptions {
  /** `redis://[user:password@]host[:port][/number]`, or `rediss://` for TLS. */
  readonly url: string;
  /** Begins every key; `cubewright` unless given. Engines with the same prefix hear each other's flushes. */
  readonly prefix?: string | undefined;
  /** The seconds for which Redis keeps a segment; 3,600 unless given. */
  readonly timeToLive?: number | undefined;
  /** Hears each time that the connection fails, or Redis refuses a command, as it does when it is full. */
  readonly onError?: ((error: Error) => void) | undefined;
}

export interface RedisSegmentCache extends SegmentCache {
  /** Ends the connection. Closing an engine does not, as several engines may use one. */
  close(): Promise<void>;
}

/** A shared cache in Redis. It connects in the background, and again whenever the connection is lost. */
export function redisSegmentCache(options: RedisCacheOptions): RedisSegmentCache {
  const { prefix = 'cubewright', timeToLive = 3600, onError } = options;
  if (!(Number.isFinite(timeToLive) && timeToLive > 0)) throw invalid('timeToLive must be a number above 0.');
  const client = clientOf(options.url);
  const binary = client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
  // The log is a list of "id entry", and the head holds the last id, which is all that most reads need.
  const [log, head] = [`${prefix}:flushes`, `${prefix}:head`];

  // A server that restarts, or a replica that takes over, may have lost flushes. Its run id is another, and is part of
  // every position.
  let runId: Promise<string> | undefined;
  const askRunId = async (): Promise<string> => /run_id:(\w+)/.exec(String(await client.info('server')))?.[1] ?? '';
  client.on('ready', () => {
    runId = askRunId().catch(() => randomUUID());
  });
  client.on('error', (error: Error) => onError?.(error));
  const firstAttempt = once(client, 'ready').catch(() => {});
  const connecting = client.connect().catch(() => {});

  const makeRoom = roomMaker(client, prefix);
  function report(error: unknown): void {
    if (isFull(error)) {
      const advice = 'Give it more memory, or set its maxmemory-policy to volatile-lru.';
      onError?.(new EngineError({ code: 'LIMIT_SHARED_CACHE', message: `Redis is full. ${advice}`, cause: error }));
      void makeRoom().catch(() => {});
    } else if (error instanceof ErrorReply) onError?.(error);
  }
  /** The engine takes a failure for a miss and tells nobody. One of the connection has been reported by the client. */
  function reported<T>(call: Promise<T>): Promise<T> {
    call.catch(report).catch(() => {});
    return call;
  }

  async function appendLog(entry: string): Promise<void> {
    await firstAttempt;
    const id = randomUUID();
    const item = `${id} ${entry}`;
    try {
      await client.multi().rPush(log, item).lTrim(log, -LOG_LENGTH, -1).set(head, id).exec();
    } catch (error) {
      if (!isFull(error)) throw error;
      report(error);
      await client.eval(APPEND_WHEN_FULL, { keys: [log, head], arguments: [item, id] });
    }
  }

  async function readLog(after: string | undefined): Promise<LogTail> {
    await firstAttempt;
    const last = await client.get(head);
    const positionOf = async (id: string): Promise<string> => `${await runId} ${id}`;
    if (last !== null && after === (await positionOf(last))) return { position: after, entries: [] };

    const items = last === null ? [] : await client.lRange(log, 0, -1);
    if (items.length === 0) {
      // An empty entry is not understood, and so flushes everything.
      await appendLog('');
      return readLog(undefined);
    }
    const positions = await Promise.all(items.map((item) => positionOf(item.slice(0, item.indexOf(' ')))));
    const start = after === undefined ? -1 : positions.indexOf(after);
    const entries = items.slice(start + 1).map((item) => item.slice(item.indexOf(' ') + 1));
    return { position: positions.at(-1)!, entries: start < 0 ? undefined : entries };
  }

  return {
    appendLog: (entry) => reported(appendLog(entry)),
    readLog: (after) => reported(readLog(after)),
    get: async (key) => (await reported(binary.get(`${prefix}:${key}`))) ?? undefined,
    async set(key, value): Promise<void> {
      const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
      const expiration = { type: 'PX', value: Math.ceil(timeToLive * 1000) } as const;
      await reported(client.set(`${prefix}:${key}`, bytes, { expiration }));
    },
    async close(): Promise<void> {
      if (client.isOpen) client.destroy();
      await connecting;
    },
  };
}

function clientOf(url: string): ReturnType<typeof createClient> {
  // The URL is not repeated, since it may hold a password.
  if (!/^rediss?:\/\/./.test(url)) throw invalid('url must start with redis:// or rediss://.');
  try {
    return createClient({
      url,
      disableOfflineQueue: true,
      commandsQueueMaxLength: MAX_WAITING_CALLS,
      socket: { reconnectStrategy: RECONNECT_MILLISECONDS },
    });
  } catch {
    throw invalid('url is not of the form redis://[user:password@]host[:port][/number].');
  }
}

function invalid(problem: string): EngineError {
  return new EngineError({ code: 'CONFIG_INVALID_SETTING', message: `The Redis cache's ${problem}` });
}
