import { lexFormula } from '../lexer/lex.ts';
import type { Lexeme, Role } from '../lexer/token.ts';
import type { MdxError } from '../mdx-error.ts';
import type { Source, Span } from '../span.ts';
import { DEFAULT_MAX_DEPTH, nestedTooDeeply } from './limits.ts';
import { unexpectedToken } from './syntax-error.ts';

/** The parser's place in a list of tokens, the last of which is of kind `end`. */
export class Cursor {
  /** The next token to be read. */
  token: Lexeme;
  private readonly source: Source;
  private readonly tokens: readonly Lexeme[];
  private readonly maxDepth: number;
  private index = 0;
  private previousEnd = 0;
  private depth = 0;
  /** What the grammar has looked for at `triedAt` and not found, to be listed in an error. */
  private tried: string[] = [];
  private triedAt = -1;

  constructor(source: Source, tokens: readonly Lexeme[], maxDepth: number = DEFAULT_MAX_DEPTH) {
    this.source = source;
    this.tokens = tokens.filter((token) => token.kind !== 'comment');
    this.token = this.tokens[0]!;
    this.maxDepth = maxDepth;
  }

  /** The token after the next. */
  peek(): Lexeme {
    return this.tokens[this.index + 1] ?? this.token;
  }

  at(symbol: string): boolean {
    return this.token.symbol === symbol;
  }

  take(role?: Role): Lexeme {
    const taken = this.token;
    taken.role = role;
    this.previousEnd = taken.end;
    this.token = this.tokens[++this.index] ?? taken;
    return taken;
  }

  /** Reads a keyword or symbol if it is next. */
  skip(symbol: string, role: Role = 'grammar'): boolean {
    if (!this.at(symbol)) return false;
    this.take(role);
    return true;
  }

  /** Like `skip`, but an error at this token lists the symbol as one that could have stood here. */
  accept(symbol: string, role?: Role): boolean {
    if (this.skip(symbol, role)) return true;
    if (this.triedAt === this.index) this.tried.push(symbol);
    else this.tried = [symbol];
    this.triedAt = this.index;
    return false;
  }

  expect(symbol: string, role?: Role): void {
    if (!this.skip(symbol, role)) throw this.unexpected(symbol);
  }

  expectEnd(description: string): void {
    if (this.token.kind !== 'end') throw this.unexpected(description);
  }

  unexpected(...expected: string[]): MdxError {
    const tried = this.triedAt === this.index ? this.tried : [];
    return unexpectedToken(this.source, this.token, [...new Set([...tried, ...expected])]);
  }

  /** The span from an offset to the end of the last token read. */
  spanFrom(start: number): Span {
    return { source: this.source, start, end: this.previousEnd };
  }

  /** Goes one level deeper, until `leave`. */
  enter(): void {
    if (++this.depth <= this.maxDepth) return;
    throw nestedTooDeeply(this.maxDepth, { source: this.source, start: this.token.start, end: this.token.end });
  }

  leave(): void {
    this.depth--;
  }

  /** Reads a formula in single quotes, and gives a cursor over what is inside them. */
  takeFormula(): Cursor {
    const formula = this.take('formula');
    formula.inner = lexFormula(formula);
    return new Cursor(this.source, formula.inner, this.maxDepth);
  }
}
