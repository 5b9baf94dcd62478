import { MdxError } from '../mdx-error.ts';
import { scanQuoted, unquote } from '../quoting.ts';
import type { Source } from '../span.ts';
import type { Identifier, NameSegment, Segment } from '../syntax-tree.ts';
import { admit, type ParseOptions } from './limits.ts';

/**
 * Parses a name as `StrToMember` reads it: segments joined by dots, and nothing else. It is laxer than a statement,
 * since no keyword or operator can be meant: `Time.2024.First Half` needs no brackets.
 *
 * @throws {@link MdxError} with an `MDX_` or `LIMIT_` code.
 */
export function parseIdentifier(text: string, options: ParseOptions = {}): Identifier {
  return new IdentifierReader(admit(text, options)).readIdentifier();
}

const SPACE = /\s*/y;
// An ampersand starts a key, unless a space follows it as in `Food & Drink`.
const BARE_NAME = /[^.,&[\](){}]*(?:&\s[^.,&[\](){}]*)*/y;

class IdentifierReader {
  private readonly source: Source;
  private offset = 0;

  constructor(source: Source) {
    this.source = source;
  }

  readIdentifier(): Identifier {
    const segments: Segment[] = [this.readName()];
    while (this.skip('.')) segments.push(this.readSegment());
    if (this.offset < this.source.text.length) throw this.unexpected('"." or the end of the name');
    return { kind: 'identifier', segments, span: { ...segments[0]!.span!, end: segments.at(-1)!.span!.end } };
  }

  private readSegment(): Segment {
    this.match(SPACE);
    const start = this.offset;
    const parts: NameSegment[] = [];
    while (this.skip('&')) parts.push(this.readName());
    const last = parts.at(-1);
    return last ? { kind: 'key', parts, span: { ...last.span!, start } } : this.readName();
  }

  private readName(): NameSegment {
    this.match(SPACE);
    const start = this.offset;
    const quoted = this.source.text[start] === '[';
    const written = quoted ? this.readBracketed() : this.match(BARE_NAME).trimEnd();
    if (written === '') throw this.unexpected('a name');
    const span = { source: this.source, start, end: start + written.length };
    return { kind: 'name', text: quoted ? unquote(written) : written, quoted, span };
  }

  private readBracketed(): string {
    const { text } = this.source;
    const start = this.offset;
    const { end, closed } = scanQuoted(text, start, { singleLine: false });
    if (!closed) throw this.error('This name has no closing ].', end);
    this.offset = end;
    return text.slice(start, this.offset);
  }

  private skip(character: string): boolean {
    this.match(SPACE);
    const found = this.source.text[this.offset] === character;
    if (found) this.offset++;
    return found;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const matched = pattern.exec(this.source.text)?.[0] ?? '';
    this.offset += matched.length;
    return matched;
  }

  private unexpected(expected: string): MdxError {
    const character = this.source.text.charAt(this.offset);
    const found = character === '' ? 'the end of the text' : `"${character}"`;
    return this.error(`Expected ${expected}, but found ${found}.`, this.offset + character.length);
  }

  private error(message: string, end: number): MdxError {
    return new MdxError({ code: 'MDX_SYNTAX', message, span: { source: this.source, start: this.offset, end } });
  }
}
