import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { splitStatements } from '@cubewright/mdx-parser';
import { wholeLines } from '../terminal/whole-lines.ts';
import { jsonLineEntries } from './json-lines.ts';
import { log4jEntries, startsLogEntry } from './log4j.ts';
import type { LogEntry } from './logged-query.ts';
import { savedSaikuQuery } from './saiku-file.ts';
import { startsAsQuery } from './statement-words.ts';

const LINES_TO_JUDGE_BY = 500;

/** The statements of one file, whose kind is told from its first lines. A log is streamed, as it may be very large. */
export async function* fileEntries(path: string): AsyncIterable<LogEntry> {
  const name = path.toLowerCase().replace(/\.gz$/, '');
  const head = await firstLines(path);
  const start = head.join('\n').trimStart();

  if (name.endsWith('.saiku')) {
    const mdx = savedSaikuQuery(await wholeText(path), path);
    if (mdx !== undefined) yield { mdx, line: 1 };
  } else if (/^\{\s*["}]/.test(start) || /\.(json|jsonl|ndjson)$/.test(name)) {
    yield* jsonLineEntries(linesOf(path), path);
  } else if (head.some(startsLogEntry) && !(name.endsWith('.mdx') && startsAsQuery(start))) {
    yield* log4jEntries(linesOf(path));
  } else {
    yield* scriptEntries(await wholeText(path));
  }
}

function* scriptEntries(script: string): Iterable<LogEntry> {
  let line = 1;
  let counted = 0;
  for (const { text, start } of splitStatements(script)) {
    line += script.slice(counted, start).split('\n').length - 1;
    counted = start;
    yield { mdx: text, line };
  }
}

async function* linesOf(path: string): AsyncIterable<string> {
  const file = createReadStream(path);
  // A failure of either stream reaches whoever reads the last.
  const bytes = /\.gz$/i.test(path) ? pipeline(file, createGunzip(), () => {}) : file;
  for await (const lines of wholeLines(bytes)) yield* lines.split(/\r\n?|\n/);
}

async function firstLines(path: string, most = LINES_TO_JUDGE_BY): Promise<string[]> {
  const lines: string[] = [];
  for await (const line of linesOf(path)) if (lines.push(line) >= most) break;
  return lines;
}

async function wholeText(path: string): Promise<string> {
  return (await firstLines(path, Number.POSITIVE_INFINITY)).join('\n');
}
