import { lex, lexFormula, type NextToken } from '../lexer/lex.ts';
import type { Lexeme, Role } from '../lexer/token.ts';
import type { MdxError } from '../mdx-error.ts';
import type { Source, Span } from '../span.ts';
import { admit, DEFAULT_PARSE_LIMITS, nestedTooDeeply, type ParseOptions, tooManyTokens } from './limits.ts';
import { unexpectedToken } from './syntax-error.ts';

/** What a cursor shares with those over the quoted formulas in its text. */
interface Budget {
  readonly maxNestingDepth: number;
  readonly maxStatementTokens: number;
  tokensRead: number;
}

/** A cursor at the start of a text. `transcript` receives every token that is read, comments included. */
export function openCursor(text: string, options: ParseOptions, transcript?: Lexeme[]): Cursor {
  const {
    maxNestingDepth = DEFAULT_PARSE_LIMITS.maxNestingDepth,
    maxStatementTokens = DEFAULT_PARSE_LIMITS.maxStatementTokens,
  } = options;
  return new Cursor(
    admit(text, options),
    lex(text),
    { maxNestingDepth, maxStatementTokens, tokensRead: 0 },
    transcript,
  );
}

/** The parser's place among the tokens of a text. */
export class Cursor {
  /** The next token to be read. */
  token: Lexeme;
  /** What a FROM that names no cube stands for. */
  currentCube: string | undefined;
  private readonly source: Source;
  private readonly nextToken: NextToken;
  private readonly budget: Budget;
  private readonly transcript: Lexeme[] | undefined;
  private peeked: Lexeme | undefined;
  private previousEnd = 0;
  private depth = 0;
  /** What the grammar has looked for at `triedAt` and not found, to be listed in an error. */
  private tried: string[] = [];
  private triedAt: Lexeme | undefined;

  constructor(source: Source, nextToken: NextToken, budget: Budget, transcript: Lexeme[] | undefined) {
    this.source = source;
    this.nextToken = nextToken;
    this.budget = budget;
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

  get isAtEnd(): boolean {
    return this.token.kind === 'end';
  }

  expectEnd(description: string): void {
    if (!this.isAtEnd) throw this.unexpected(description);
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
    if (++this.depth > this.budget.maxNestingDepth)
      throw nestedTooDeeply(this.budget.maxNestingDepth, this.spanOf(this.token));
  }

  leave(): void {
    this.depth--;
  }

  /** Reads a formula in single quotes, and gives a cursor over what is inside them. */
  takeFormula(): Cursor {
    const formula = this.take();
    if (this.transcript) formula.inner = [];
    return new Cursor(this.source, lexFormula(formula), this.budget, formula.inner);
  }

  private spanOf({ start, end }: Lexeme): Span {
    return { source: this.source, start, end };
  }

  private pull(): Lexeme {
    for (;;) {
      const token = this.nextToken();
      if (token.kind !== 'end' && ++this.budget.tokensRead > this.budget.maxStatementTokens) {
        throw tooManyTokens(this.budget.maxStatementTokens, this.spanOf(token));
      }
      this.transcript?.push(token);
      if (token.kind !== 'comment') return token;
    }
  }
}
