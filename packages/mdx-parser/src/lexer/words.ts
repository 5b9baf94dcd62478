/** The names of axes 0 to 4. */
export const AXIS_NAMES: readonly string[] = ['COLUMNS', 'ROWS', 'PAGES', 'CHAPTERS', 'SECTIONS'];

/** The words that may follow `CREATE`, in their order. */
export const CREATE_MODIFIERS: readonly string[] = ['SESSION', 'STATIC', 'DYNAMIC', 'HIDDEN'];

/**
 * The words that are a name only in brackets. The grammar's other words (`HAVING`, `EXISTING`, `PROPERTIES`…) are
 * keywords only where a name could not stand, so that no Mondrian query is refused for using one.
 */
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ...AXIS_NAMES,
  'AND',
  'AS',
  'AXIS',
  'CASE',
  'CAST',
  'CELL',
  'DRILLTHROUGH',
  'ELSE',
  'EMPTY',
  'END',
  'FIRSTROWSET',
  'FROM',
  'IN',
  'IS',
  'MATCHES',
  'MAXROWS',
  'MEMBER',
  'NON',
  'NOT',
  'NULL',
  'ON',
  'OR',
  'RETURN',
  'SELECT',
  'SET',
  'THEN',
  'WHEN',
  'WHERE',
  'WITH',
  'XOR',
]);

// Blocks of letters, leaving out those of spaces and punctuation. `\p{L}` would put the whole lexer in the slower
// Unicode mode, where a long string overflows the stack of the regular expression.
const LETTERS =
  'A-Za-z_$\\u00aa\\u00b5\\u00ba\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u167f\\u1681-\\u1fff' +
  '\\u2c00-\\u2dff\\u3005-\\u3007\\u3040-\\ufdff\\ufe70-\\ufefc\\uff10-\\uffdc';

/** The source of a regular expression for a name without brackets. */
export const WORD = `[${LETTERS}][${LETTERS}0-9]*`;

const WHOLE_WORD = new RegExp(`^${WORD}$`);

/** Whether a name can be written without brackets. */
export function isPlainName(text: string): boolean {
  return WHOLE_WORD.test(text) && !RESERVED_WORDS.has(text.toUpperCase());
}

/** The words that are names only in brackets, in upper case. */
export function reservedWords(): string[] {
  return [...RESERVED_WORDS];
}
