import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { Result, Select } from '@cubewright/dialects';
import { type Change, EVERYTHING } from '../changes/change.ts';
import type { WriteNotice } from '../writes.ts';

/** Raise it whenever a stored form, or the meaning of a `Select`, changes. */
const VERSION = 2;

/** Every engine reads every entry of the log, so a longer one flushes whole cubes instead. */
const MAX_LOG_ENTRY = 256 * 1024;

/** The rows of a fact statement. They hold key values, and so mean the same in every process. */
export interface StoredRows {
  readonly result: Result;
  /** When the statement was sent, in milliseconds since 1970. */
  readonly readAt: number;
}

/** The statement says all that the schema adds, and the position leaves out whatever was stored before a flush. */
export function keyOf(databaseId: string, position: string, select: Select): string {
  const text = JSON.stringify([databaseId, position, select], function (this: Record<string, unknown>, field, value) {
    const own = this[field];
    const isBeyondJson = typeof own === 'bigint' || (typeof own === 'number' && !Number.isFinite(own));
    if (own instanceof Date) return { date: value };
    return isBeyondJson ? { number: String(own) } : value;
  });
  return `v${VERSION}:${digest(text).toString('base64url')}`;
}

export function writeRows(key: string, rows: StoredRows): Uint8Array {
  const body = serialize(rows);
  return Buffer.concat([digest(key, body), body]);
}

/** Undefined for bytes that are damaged, or that another version wrote or meant for another key. */
export function readRows(key: string, bytes: Uint8Array): StoredRows | undefined {
  const body = bytes.subarray(32);
  if (!digest(key, body).equals(bytes.subarray(0, 32))) return undefined;
  try {
    return deserialize(body) as StoredRows;
  } catch {
    // A later Node wrote it.
    return undefined;
  }
}

/** An entry of the log. */
export interface News {
  readonly changes: readonly Change[];
  readonly write?: WriteNotice | undefined;
  /** When the data was said to have changed. Absent where only the cache is in doubt, which a local copy outlives. */
  readonly at?: number | undefined;
}

export const ALL_CHANGED: News = { changes: [EVERYTHING] };

export function writeNews(news: News): string {
  const entry = JSON.stringify({ version: VERSION, ...news });
  if (entry.length <= MAX_LOG_ENTRY) return entry;
  const changes = news.changes.map((each) => (each.kind === 'cells' ? { kind: 'cubes', facts: each.facts } : each));
  return JSON.stringify({ version: VERSION, ...news, changes });
}

/** An entry that is not understood may have meant anything. */
export function readNews(entry: string): News {
  try {
    const { version, ...news } = JSON.parse(entry) as News & { readonly version: unknown };
    return version === VERSION && Array.isArray(news.changes) ? news : ALL_CHANGED;
  } catch {
    return ALL_CHANGED;
  }
}

function digest(...parts: (string | Uint8Array)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

/** Whether `keyOf` may have made it, in this version or another. */
export function isSegmentKey(key: string): boolean {
  return /^v\d+:[\w-]{43}$/.test(key);
}
