import { readFile } from 'node:fs/promises';
import type { Source, Span } from '@cubewright/mdx-parser';
import { EngineError } from '@cubewright/rolap';
import { SchemaError, type SchemaProblem } from '@cubewright/schema';

export interface SchemaFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

const reasons: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export async function readSchemaFile(path: string): Promise<SchemaFile> {
  try {
    return { path, bytes: await readFile(path) };
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const reason = reasons[code] ?? message;
    throw new EngineError({
      code: 'CONFIG_SCHEMA_FILE',
      message: `The schema ${path} cannot be read: ${reason}.`,
      cause,
    });
  }
}

/** Turns a schema error into all of its errors, each pointing into the file. Any other error is returned as it is. */
export function placeInFile(error: unknown, file: SchemaFile): unknown {
  if (!(error instanceof SchemaError)) return error;
  const source = { name: file.path, text: decode(file.bytes) };
  const problems = error.problems.filter(({ severity }) => severity === 'error');
  return new AggregateError(problems.map((problem) => ({ ...problem, span: spanOf(problem, source) })));
}

/** A problem has only a start, so the span is the attribute or word that begins there. */
function spanOf({ line, column = 1 }: SchemaProblem, source: Source): Span | undefined {
  const lineStarts = [0, ...Array.from(source.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const lineStart = line === undefined ? undefined : lineStarts[line - 1];
  if (lineStart === undefined) return undefined;

  const start = Math.min(lineStart + column - 1, source.text.length);
  const marked = /^(?:<?[\w:.-]*=?(?:"[^"]*"|'[^']*')?)/.exec(source.text.slice(start))?.[0] ?? '';
  return { source, start, end: start + marked.length };
}

function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}
