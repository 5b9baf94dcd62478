import { lexFormula, type NextToken } from '../lexer/lex.ts';
import type { Lexeme, Role } from '../lexer/token.ts';
import type { MdxError } from '../mdx-error.ts';
import type { Source, Span } from '../span.ts';
import { DEFAULT_MAX_DEPTH, nestedTooDeeply } from './limits.ts';
import { unexpectedToken } from './syntax-error.ts';

interface CursorOptions {
  readonly maxDepth?: number | undefined;
  /** Receives every token that is read, comments included. */
  readonly transcript?: Lexeme[] | undefined;
}

/** The parser's place among the tokens of a text. */
export class Cursor {
  /** The next token to be read. */
  token: Lexeme;
  private readonly source: Source;
  private readonly nextToken: NextToken;
  private readonly maxDepth: number;
  private readonly transcript: Lexeme[] | undefined;
  private peeked: Lexeme | undefined;
  private previousEnd = 0;
  private depth = 0;
  /** What the grammar has looked for at `triedAt` and not found, to be listed in an error. */
  private tried: string[] = [];
  private triedAt: Lexeme | undefined;

  constructor(source: Source, nextToken: NextToken, { maxDepth = DEFAULT_MAX_DEPTH, transcript }: CursorOptions) {
    this.source = source;
    this.nextToken = nextToken;
    this.maxDepth = maxDepth;
    this.transcript = transcript;
    this.token = this.pull();
  }

  /** The token after the next. */
  peek(): Lexeme {
    this.peeked ??= this.pull();
    return this.peeked;
  }

  at(symbol: string): boolean {
    return this.token.symbol === symbol;
  }

  take(role?: Role): Lexeme {
    const taken = this.token;
    taken.role = role;
    this.previousEnd = taken.end;
    this.token = this.peek();
    this.peeked = undefined;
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
    if (this.triedAt === this.token) this.tried.push(symbol);
    else this.tried = [symbol];
    this.triedAt = this.token;
    return false;
  }

  expect(symbol: string, role?: Role): void {
    if (!this.skip(symbol, role)) throw this.unexpected(symbol);
  }

  expectEnd(description: string): void {
    if (this.token.kind !== 'end') throw this.unexpected(description);
  }

  unexpected(...expected: string[]): MdxError {
    const tried = this.triedAt === this.token ? this.tried : [];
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
    const formula = this.take();
    if (this.transcript) formula.inner = [];
    return new Cursor(this.source, lexFormula(formula), { maxDepth: this.maxDepth, transcript: formula.inner });
  }

  private pull(): Lexeme {
    for (;;) {
      const token = this.nextToken();
      this.transcript?.push(token);
      if (token.kind !== 'comment') return token;
    }
  }
}
