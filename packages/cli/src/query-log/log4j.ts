/**
 * Statements among the other entries of a Java log, under any of log4j's usual patterns. Mondrian numbers a statement
 * and ends it with an empty line. Saiku announces one, and it runs to the next entry.
 *
 *     2025-03-01 09:30:00,120 DEBUG [mondrian.mdx] 17: select {[Measures].[Revenue]} ON COLUMNS
 *     from [Sales]
 *
 *     2025-03-01 09:30:02,004 INFO  [ThinQueryService] RUN#:3	Type:MDX:
 *     SELECT FROM [Sales]
 */
import { tokenize } from '@cubewright/mdx-parser';
import type { LogEntry } from './logged-query.ts';

const TIME = String.raw`^[[(]?[\w ,./-]{0,24}\d\d:\d\d:\d\d`;
const LEVEL = String.raw`^(?:\d+ +)?(?:\[[^\]]*\] +)?\[?(?:TRACE|DEBUG|INFO|WARN|ERROR|FATAL) *[\]:]?\s`;
const BARE_MESSAGE = String.raw`^\d+: |^(?:RUN#|runId):`;
const XML_LAYOUT = String.raw`^(?:\]\]>)?</?log4j:`;
const ENTRY_START = new RegExp([TIME, LEVEL, BARE_MESSAGE, XML_LAYOUT].join('|'));

const MONDRIAN = /(?:^|[\s[\]-])\d+: ((?:with|select|drillthrough)(?:\s.*)?)$/is;
const SAIKU = /(?:RUN#|runId):\s*\d+\s+Type:\s*\w+:?\s*(.*)$/s;

interface OpenEntry {
  readonly line: number;
  readonly lines: string[];
  readonly endsAtEmptyLine: boolean;
}

export function startsLogEntry(line: string): boolean {
  return ENTRY_START.test(line);
}

export async function* log4jEntries(lines: AsyncIterable<string> | Iterable<string>): AsyncIterable<LogEntry> {
  let open: OpenEntry | undefined;
  let number = 0;
  for await (const line of lines) {
    number++;
    if (open && !ends(open, line)) {
      open.lines.push(line);
      continue;
    }
    if (open) yield* closed(open);
    open = opened(line, number);
  }
  if (open) yield* closed(open);
}

function opened(text: string, line: number): OpenEntry | undefined {
  const saiku = SAIKU.exec(text);
  const start = saiku ?? MONDRIAN.exec(text);
  return start ? { line, lines: [start[1]!], endsAtEmptyLine: !saiku } : undefined;
}

function ends(open: OpenEntry, line: string): boolean {
  if (startsLogEntry(line)) return true;
  if (!open.endsAtEmptyLine || line.trim() !== '') return false;
  // A name or a formula may hold an empty line of its own.
  return [...tokenize(open.lines.join('\n'))].at(-1)?.kind !== 'unclosed';
}

function closed({ line, lines }: OpenEntry): LogEntry[] {
  const mdx = lines.join('\n').trim();
  return mdx === '' ? [] : [{ mdx, line }];
}
