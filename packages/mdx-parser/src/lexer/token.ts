/**
 * | kind | example |
 * | --- | --- |
 * | `keyword` | `SELECT`, `AND`: a reserved word |
 * | `word` | `Sales`, `Crossjoin` |
 * | `name` | `[Unit Sales]` |
 * | `key` | `&[7]` |
 * | `parameter` | `@Year` |
 * | `number` | `2.5e3` |
 * | `string` | `"a"`, `'a'` |
 * | `symbol` | `(`, `<=`, `;` |
 * | `comment` | `-- a`, `// a`, or a block |
 * | `unclosed` | a name, string or comment that lacks its end |
 * | `invalid` | a character that MDX does not use |
 */
export type TokenKind =
  | 'keyword'
  | 'word'
  | 'name'
  | 'key'
  | 'parameter'
  | 'number'
  | 'string'
  | 'symbol'
  | 'comment'
  | 'unclosed'
  | 'invalid';

export interface Token {
  readonly kind: TokenKind;
  /** As written, with any brackets or quotes. */
  readonly text: string;
  /** In UTF-16 offsets. `end` is exclusive. */
  readonly start: number;
  readonly end: number;
}

/**
 * What a token turned out to do, which its text alone does not tell. The parser notes it for the formatter. Names and
 * literals have no role.
 */
export type Role =
  | 'clause' // SELECT, MEMBER, WHEN…
  | 'subclause' // HAVING, THEN…
  | 'next-axis' // the comma between axes
  | 'definition' // the AS of a formula
  | 'prefix'
  | 'infix'
  | 'grammar'; // any other keyword or symbol

/** A token as the parser reads it. */
export interface Lexeme extends Omit<Token, 'kind'> {
  readonly kind: TokenKind | 'end';
  /** What the grammar matches: a symbol, or a word in upper case. Empty for any other token. */
  readonly symbol: string;
  role: Role | undefined;
  /** The tokens inside a formula in single quotes. */
  inner?: Lexeme[];
}
