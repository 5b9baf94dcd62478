import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import { resolve } from 'node:path';

const FILE_URL = /^(?:jdbc:)?(?:duckdb|sqlite):(.*)$/is;
/** It names both a host and a database on it, so the environment supplies neither. */
const SERVER_URL = /(?:\/\/|@)(?:[^/]*@)?([^/@?]+)\/[^/?]/;
const LOOPBACK = /^(localhost|127\.|0\.0\.0\.0|\[::1\]|%2f)/i;

/** A digest of a URL, and of this machine's name where the URL means another database on another machine. */
export function databaseId(url: string): string | undefined {
  const digest = (...parts: string[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('hex');
  const path = FILE_URL.exec(url)?.[1];
  if (path !== undefined) {
    return path === '' || path.includes('memory') ? undefined : digest(url, hostname(), resolve(path));
  }
  const host = SERVER_URL.exec(url)?.[1];
  if (host === undefined) return undefined;
  return LOOPBACK.test(host) ? digest(url, hostname()) : digest(url);
}
