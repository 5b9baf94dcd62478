import type { Lexeme, Role } from '../lexer/token.ts';

export interface Comment {
  readonly text: string;
  /** How many line breaks followed it: 0, 1, or 2 for an empty line. */
  readonly breaksAfter: number;
}

/** A token as it will be written, with the comments that travel with it. */
export interface Atom {
  readonly text: string;
  readonly symbol: string;
  readonly role: Role | undefined;
  readonly spaceBefore: boolean;
  /** Whether a comment before it forces it to start a line. */
  readonly startsLine: boolean;
  /** The comments between the start of a line and this token. */
  readonly leading: readonly Comment[];
  /** The comments that follow this token on its line. */
  readonly trailing: string[];
}

// The quotes around a formula, as symbols that no token has.
const OPENING_QUOTE = '‘';
const CLOSING_QUOTE = '’';

const NO_SPACE_BEFORE: ReadonlySet<string> = new Set([',', ')', '}', ';', '.', '!', CLOSING_QUOTE]);
const NO_SPACE_AFTER: ReadonlySet<string> = new Set(['(', '{', '.', '!', OPENING_QUOTE]);

/** The atoms for the parsed tokens of a text. The last has no text, and holds the closing comments. */
export function atomsOf(text: string, parsed: readonly Lexeme[]): Atom[] {
  const tokens = parsed.flatMap(openFormula);
  const atoms: Atom[] = [];
  let leading: Comment[] = [];
  let previous: Lexeme | undefined;

  for (const [index, token] of tokens.entries()) {
    const trailing = atoms.at(-1)?.trailing;
    if (token.kind === 'comment') {
      const comment = token.text.trimEnd();
      const sameLine = lineBreaksBetween(text, tokens[index - 1], token) === 0;
      if (trailing && sameLine && leading.length === 0) trailing.push(comment);
      else leading.push({ text: comment, breaksAfter: breaksAfter(text, token, tokens[index + 1]) });
      continue;
    }
    atoms.push({
      text: token.role ? token.symbol : token.text,
      symbol: token.role || token.kind === 'symbol' ? token.symbol : '',
      role: token.role,
      spaceBefore: tokens[index - 1]?.kind === 'comment' || (previous !== undefined && needsSpace(previous, token)),
      startsLine: leading.length > 0 || isLineComment(trailing?.at(-1) ?? ''),
      leading,
      trailing: [],
    });
    leading = [];
    previous = token;
  }
  return atoms;
}

export function isLineComment(text: string): boolean {
  return text.startsWith('--') || text.startsWith('//');
}

/** A formula in single quotes keeps them, and is laid out inside them. */
function openFormula(token: Lexeme): Lexeme | Lexeme[] {
  if (!token.inner) return token;
  const quote = (symbol: string, start: number): Lexeme => {
    return { kind: 'symbol', text: "'", symbol, role: undefined, start, end: start + 1 };
  };
  const inner = token.inner.slice(0, -1).map((part) => ({ ...part, text: part.text.replaceAll("'", "''") }));
  return [quote(OPENING_QUOTE, token.start), ...inner, quote(CLOSING_QUOTE, token.end - 1)];
}

function needsSpace(previous: Lexeme, token: Lexeme): boolean {
  if (NO_SPACE_BEFORE.has(token.symbol) || NO_SPACE_AFTER.has(previous.symbol)) return false;
  if (token.kind === 'key') return false;
  // A second sign is kept apart, since `--` starts a comment.
  if (previous.role === 'prefix' && previous.kind === 'symbol') return token.symbol === '-' || token.symbol === '+';
  if (token.symbol !== '(') return true;
  const isFunctionName = previous.role === undefined && previous.kind !== 'symbol';
  return !isFunctionName && previous.symbol !== 'CAST' && previous.symbol !== 'AXIS';
}

function breaksAfter(text: string, comment: Lexeme, next: Lexeme | undefined): number {
  return Math.max(isLineComment(comment.text) ? 1 : 0, lineBreaksBetween(text, comment, next));
}

function lineBreaksBetween(text: string, before: Lexeme | undefined, after: Lexeme | undefined): number {
  return text.slice(before?.end ?? 0, after?.start).split(/\r\n|\r|\n/, 3).length - 1;
}
