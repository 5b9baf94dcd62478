import moo from 'moo';
import { scanQuoted, unquote } from '../quoting.ts';
import type { Lexeme, Token, TokenKind } from './token.ts';
import { RESERVED_WORDS, WORD } from './words.ts';

const BRACKETED = /\[[^\]\r\n]*\](?!\])/.source;

const QUOTED_KINDS: Readonly<Record<string, TokenKind>> = {
  '[': 'name',
  '&[': 'key',
  '@[': 'parameter',
  '"': 'string',
  "'": 'string',
};

/** moo's published types leave out `clone`. */
type CloneableLexer = moo.Lexer & { clone(): moo.Lexer };

// moo looks up leading one-character rules in a table, and tries the others in order.
const LEXER = moo.compile({
  punctuation: { match: [...',(){}+*:=^;!'], type: () => 'symbol' },
  name: new RegExp(BRACKETED),
  space: { match: /\s+/, lineBreaks: true },
  word: new RegExp(WORD),
  number: /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/,
  comment: /(?:--|\/\/)[^\r\n]*/,
  commentStart: '/*',
  symbol: ['<>', '<=', '>=', '||', '<', '>', '.', '-', '/'],
  string: { match: /"[^"]*"(?!")|'[^']*'(?!')/, lineBreaks: true },
  key: new RegExp(`&(?:${BRACKETED}|${WORD})`),
  parameter: new RegExp(`@(?:${BRACKETED}|${WORD})`),
  // What has a doubled delimiter or no end is read by hand: a pattern would overflow its stack on a long one.
  quoteStart: Object.keys(QUOTED_KINDS),
  invalid: /\S/,
}) as CloneableLexer;

/** Gives the next token, which may be a comment. At the end of the text it gives tokens of kind `end`. */
export type NextToken = () => Lexeme;

/** Reads a text only as far as asked, so that an error near its start is found at once. */
export function lex(text: string): NextToken {
  const lexer = LEXER.clone().reset(text);
  let base = 0;
  let commentsNest = true;

  const resumeAfter = (kind: TokenKind, start: number, end: number): Lexeme => {
    base = end;
    lexer.reset(text.slice(end));
    return lexeme(kind, text.slice(start, end), start);
  };

  const readComment = (start: number): Lexeme => {
    // A comment that never balances shows that the text was written for Mondrian, whose comments do not nest.
    const balancedEnd = commentsNest ? endOfNestedComment(text, start) : undefined;
    commentsNest = balancedEnd !== undefined;
    const end = balancedEnd ?? endOfFlatComment(text, start);
    return resumeAfter(end === undefined ? 'unclosed' : 'comment', start, end ?? text.length);
  };

  const readQuoted = (opener: string, start: number): Lexeme => {
    const kind = QUOTED_KINDS[opener]!;
    const from = start + opener.length - 1;
    const whole = scanQuoted(text, from, { singleLine: false });
    const mayBreak = kind === 'string' || (whole.closed && !opensAnotherName(text.slice(from, whole.end)));
    const { end, closed } = mayBreak ? whole : scanQuoted(text, from, { singleLine: true });
    return resumeAfter(closed ? kind : 'unclosed', start, end);
  };

  return (): Lexeme => {
    let token = lexer.next();
    if (token?.type === 'space') token = lexer.next();
    if (!token) return lexeme('end', '', text.length);
    const start = base + token.offset;
    if (token.type === 'commentStart') return readComment(start);
    if (token.type === 'quoteStart') return readQuoted(token.text, start);
    return lexeme(token.type as TokenKind, token.text, start);
  };
}

/** Reads the inside of a formula in single quotes. Its tokens have their places in the text around it. */
export function lexFormula(formula: Lexeme): NextToken {
  const content = unquote(formula.text);
  const next = lex(content);
  let read = 0;
  let place = formula.start + 1;
  const placeOf = (offset: number): number => {
    for (; read < offset; read++) place += content[read] === "'" ? 2 : 1;
    return place;
  };
  return (): Lexeme => {
    const { kind, text, start, end, symbol, role } = next();
    return { kind, text, start: placeOf(start), end: placeOf(end), symbol, role };
  };
}

/** Splits any text into tokens, for highlighting and completion. It never throws, and leaves out only white space. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const next = lex(text);
  for (let token = next(); token.kind !== 'end'; token = next()) {
    tokens.push({ kind: token.kind, text: token.text, start: token.start, end: token.end });
  }
  return tokens;
}

function lexeme(kind: Lexeme['kind'], text: string, start: number): Lexeme {
  let symbol = '';
  if (kind === 'symbol') symbol = text;
  if (kind === 'word') symbol = text.toUpperCase();
  const reserved = kind === 'word' && RESERVED_WORDS.has(symbol);
  return { kind: reserved ? 'keyword' : kind, text, start, end: start + text.length, symbol, role: undefined };
}

/** A name may hold a line break. But if its `]` belongs to a `[` on a later line, it is one that was left open. */
function opensAnotherName(name: string): boolean {
  const opener = name.lastIndexOf('[');
  return /[\r\n]/.test(name.slice(0, opener)) && !name.slice(opener).includes(']]');
}

function endOfNestedComment(text: string, start: number): number | undefined {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let match = delimiter.exec(text); match; match = delimiter.exec(text)) {
    depth += match[0] === '/*' ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return undefined;
}

function endOfFlatComment(text: string, start: number): number | undefined {
  const closer = text.indexOf('*/', start + 2);
  return closer < 0 ? undefined : closer + 2;
}
