import moo from 'moo';
import { unquote } from '../quoting.ts';
import type { Lexeme, Token, TokenKind } from './token.ts';
import { RESERVED_WORDS, WORD } from './words.ts';

const BRACKETED = /\[[^\]\r\n]*(?:\]\][^\]\r\n]*)*\](?!\])/.source;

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
  string: { match: /"[^"]*(?:""[^"]*)*"(?!")|'[^']*(?:''[^']*)*'(?!')/, lineBreaks: true },
  key: new RegExp(`&(?:${BRACKETED}|${WORD})`),
  parameter: new RegExp(`@(?:${BRACKETED}|${WORD})`),
  unclosed: { match: /[&@]?\[[^\r\n]*|["'][\s\S]*/, lineBreaks: true },
  invalid: /\S/,
}) as CloneableLexer;

/** The tokens of a text, comments included, and then one of kind `end`. */
export function lex(text: string): Lexeme[] {
  const lexer = LEXER.clone().reset(text);
  const lexemes: Lexeme[] = [];
  let base = 0;
  let commentsNest = true;
  for (let token = lexer.next(); token; token = lexer.next()) {
    if (token.type === 'space') continue;
    const start = base + token.offset;
    if (token.type !== 'commentStart') {
      lexemes.push(lexeme(token.type as TokenKind, token.text, start));
      continue;
    }
    // A comment that never balances shows that the text was written for Mondrian, whose comments do not nest.
    const balancedEnd: number | undefined = commentsNest ? endOfNestedComment(text, start) : undefined;
    commentsNest = balancedEnd !== undefined;
    const end = balancedEnd ?? endOfFlatComment(text, start);
    lexemes.push(lexeme(end === undefined ? 'unclosed' : 'comment', text.slice(start, end), start));
    base = end ?? text.length;
    lexer.reset(text.slice(base));
  }
  lexemes.push(lexeme('end', '', text.length));
  return lexemes;
}

/** The tokens inside a formula in single quotes, at their places in the text around it. */
export function lexFormula(formula: Lexeme): Lexeme[] {
  const content = unquote(formula.text);
  let read = 0;
  let place = formula.start + 1;
  const placeOf = (offset: number): number => {
    for (; read < offset; read++) place += content[read] === "'" ? 2 : 1;
    return place;
  };
  return lex(content).map(({ kind, text, start, end, symbol, role }) => ({
    kind,
    text,
    start: placeOf(start),
    end: placeOf(end),
    symbol,
    role,
  }));
}

/** Splits any text into tokens, for highlighting and completion. It never throws, and leaves out only white space. */
export function tokenize(text: string): Token[] {
  return lex(text).flatMap(({ kind, text, start, end }) => (kind === 'end' ? [] : { kind, text, start, end }));
}

function lexeme(kind: Lexeme['kind'], text: string, start: number): Lexeme {
  let symbol = '';
  if (kind === 'symbol') symbol = text;
  if (kind === 'word') symbol = text.toUpperCase();
  const reserved = kind === 'word' && RESERVED_WORDS.has(symbol);
  return { kind: reserved ? 'keyword' : kind, text, start, end: start + text.length, symbol, role: undefined };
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
