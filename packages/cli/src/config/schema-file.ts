import { describeError, type Source, type Span } from '@cubewright/mdx-parser';
import { SchemaError, type SchemaProblem } from '@cubewright/schema';
import { decodeText, readBytes } from './read-file.ts';

export interface SchemaFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export async function readSchemaFile(path: string): Promise<SchemaFile> {
  return { path, bytes: await readBytes(path, 'The schema', 'CONFIG_SCHEMA_FILE') };
}

/** Turns a schema error into all of its errors, each pointing into the file. Any other error is returned as it is. */
export function placeInFile(error: unknown, file: SchemaFile): unknown {
  if (!(error instanceof SchemaError)) return error;
  const source = { name: file.path, text: decodeText(file.bytes) };
  const problems = error.problems.filter(({ severity }) => severity === 'error');
  return new AggregateError(problems.map((problem) => ({ ...problem, span: spanOf(problem, source) })));
}

/** Each problem with its severity, and its place in the file underlined. */
export function describeProblems(problems: readonly SchemaProblem[], file: SchemaFile): string[] {
  const source = { name: file.path, text: decodeText(file.bytes) };
  return problems.map(
    (problem) => `${problem.severity}: ${describeError({ ...problem, span: spanOf(problem, source) })}`,
  );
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
