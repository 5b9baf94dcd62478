import type { Lexeme } from '../lexer/token.ts';
import { unquote } from '../quoting.ts';
import type { Identifier, KeySegment, NameSegment, Segment } from '../syntax-tree.ts';
import type { Cursor } from './cursor.ts';

export function isName({ kind }: Lexeme): boolean {
  return kind === 'name' || kind === 'word';
}

export function readName(cursor: Cursor): NameSegment {
  if (!isName(cursor.token)) throw cursor.unexpected('a name');
  return takeName(cursor, 0);
}

/** Reads the next token as a name, after the `&` or `@` if `sigilLength` is 1. */
export function takeName(cursor: Cursor, sigilLength: 0 | 1): NameSegment {
  const token = cursor.take();
  const written = token.text.slice(sigilLength);
  const quoted = written.startsWith('[');
  const span = cursor.spanFrom(token.start + sigilLength);
  return { kind: 'name', text: quoted ? unquote(written) : written, quoted, span };
}

export function readIdentifier(cursor: Cursor): Identifier {
  const { start } = cursor.token;
  const segments: Segment[] = [readName(cursor)];
  while (cursor.skip('.')) {
    segments.push(cursor.token.kind === 'key' ? readKey(cursor) : readName(cursor));
  }
  return { kind: 'identifier', segments, span: cursor.spanFrom(start) };
}

/** The identifier made of some of another's segments. */
export function sliceIdentifier(identifier: Identifier, from: number, to?: number): Identifier {
  const segments = identifier.segments.slice(from, to);
  const { source, start } = segments[0]!.span!;
  return { kind: 'identifier', segments, span: { source, start, end: segments.at(-1)!.span!.end } };
}

function readKey(cursor: Cursor): KeySegment {
  const { start } = cursor.token;
  const parts: NameSegment[] = [];
  while (cursor.token.kind === 'key') parts.push(takeName(cursor, 1));
  return { kind: 'key', parts, span: cursor.spanFrom(start) };
}
