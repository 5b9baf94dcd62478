import { z } from 'zod';
import { configError, messageOf } from '../config/config-error.ts';
import { log4jEntries } from './log4j.ts';
import type { LogEntry } from './logged-query.ts';

const role = z.union([z.string(), z.looseObject({ name: z.string() })]);

const queryLine = z.object({
  mdx: z.string(),
  role: z.union([role, z.array(role)]).nullish(),
  locale: z.string().nullish(),
  parameters: z.record(z.string(), z.unknown()).nullish(),
});

/** A line with `mdx` is a query. So is one whose `message` is Mondrian's or Saiku's. The rest are other events. */
export async function* jsonLineEntries(lines: AsyncIterable<string>, path: string): AsyncIterable<LogEntry> {
  let line = 0;
  for await (const text of lines) {
    line++;
    if (text.trim() === '') continue;
    const place = `Line ${line} of ${path}`;
    const event = Object(parseJson(text, place)) as { mdx?: unknown; message?: unknown };
    if (typeof event.mdx === 'string') yield { ...queryOf(event, place), line };
    else if (typeof event.message === 'string') {
      for await (const { mdx } of log4jEntries(event.message.split(/\r?\n/))) yield { mdx, line };
    }
  }
}

export function queryOf(event: unknown, place: string): Omit<LogEntry, 'line'> {
  const { data, error } = queryLine.safeParse(event);
  if (error) throw configError('CONFIG_FILE', `${place} has a wrong "${String(error.issues[0]!.path[0])}".`);
  const { mdx, role, locale, parameters } = data;
  return { mdx, role: role ?? undefined, locale: locale ?? undefined, parameters: parameters ?? undefined };
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw configError('CONFIG_FILE', `${what} is not JSON: ${messageOf(cause)}`, { cause });
  }
}
