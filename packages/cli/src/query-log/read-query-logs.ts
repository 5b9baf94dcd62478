import { createHash } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { MdxError } from '@cubewright/mdx-parser';
import { configError } from '../config/config-error.ts';
import { unreadable } from '../config/read-file.ts';
import { fileEntries } from './file-entries.ts';
import type { DistinctQuery, LogEntry } from './logged-query.ts';
import { statementWords } from './statement-words.ts';

/** In a folder, only these are read. A rotated log is `mondrian.log.2` or `mondrian.log.2025-03-01.gz`. */
const QUERY_FILE = /\.(mdx|saiku|jsonl|ndjson|log([.-][\d_-]+)?)(\.gz)?$/i;

/** For the entries that name none. */
type Asker = Pick<LogEntry, 'role' | 'locale'>;

/** Each different statement in some files and folders, in order of first appearance. */
export async function readQueryLogs(
  paths: readonly string[],
  warn: (text: string) => void,
  asker: Asker = {},
): Promise<DistinctQuery[]> {
  const queries = new Map<string, DistinctQuery>();
  const withoutQuery: string[] = [];
  for (const path of paths) {
    for (const file of await reading(path, filesAt)) {
      const count = await reading(file, () => addQueries(file, queries, asker));
      if (count === 0) withoutQuery.push(file);
    }
  }
  if (queries.size === 0) throw configError('CONFIG_FILE', `The log ${paths.join(', ')} has no query.`);
  for (const file of withoutQuery) warn(`${file} has no query.`);
  return [...queries.values()];
}

/** Equal for two queries that differ only in layout and comments. */
export function identityOf({ mdx, role, locale, parameters = {} }: Omit<LogEntry, 'line'>): string {
  const sortedParameters = Object.entries(parameters).sort(([left], [right]) => (left < right ? -1 : 1));
  const parts = [statementWords(mdx), role === undefined ? null : [role].flat(), locale ?? null, sortedParameters];
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url');
}

async function addQueries(file: string, queries: Map<string, DistinctQuery>, asker: Asker): Promise<number> {
  let count = 0;
  for await (const { line, mdx, role = asker.role, locale = asker.locale, parameters } of fileEntries(file)) {
    count++;
    const query = { mdx, role, locale, parameters };
    const identity = identityOf(query);
    const known = queries.get(identity);
    if (known) known.count++;
    else queries.set(identity, { ...query, source: `${file}:${line}`, count: 1 });
  }
  return count;
}

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const names = await readdir(path, { recursive: true });
  return names
    .filter((name) => QUERY_FILE.test(name))
    .sort()
    .map((name) => join(path, name));
}

async function reading<T>(path: string, read: (path: string) => Promise<T>): Promise<T> {
  try {
    return await read(path);
  } catch (error) {
    throw error instanceof MdxError ? error : unreadable(path, 'The log', error);
  }
}
