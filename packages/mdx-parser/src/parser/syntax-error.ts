import type { Lexeme } from '../lexer/token.ts';
import { MdxError } from '../mdx-error.ts';
import { nearestNames } from '../nearest-names.ts';
import type { Source } from '../span.ts';

const LONGEST_EXCERPT = 40;

/** The error for a token that is none of the `expected` things: keywords, symbols or phrases such as "a name". */
export function unexpectedToken(source: Source, token: Lexeme, expected: readonly string[]): MdxError {
  const keywords = expected.filter((text) => /^[A-Z]+$/.test(text));
  return new MdxError({
    code: 'MDX_SYNTAX',
    message:
      token.kind === 'unclosed'
        ? describeUnclosed(token.text)
        : `Expected ${listOf(expected)}, but found ${describe(token)}.${hint(token, expected)}`,
    span: { source, start: token.start, end: token.end },
    suggestions: token.kind === 'word' || token.kind === 'keyword' ? nearestNames(token.text, keywords) : [],
  });
}

function describeUnclosed(text: string): string {
  if (text.startsWith('/*')) return 'This comment has no closing */.';
  if (/^["']/.test(text)) return `This string has no closing ${text.charAt(0)}.`;
  return 'This name has no closing ] on its line.';
}

function describe({ kind, text }: Lexeme): string {
  if (kind === 'end') return 'the end of the text';
  if (kind === 'invalid' && !/[!-~]/.test(text)) {
    return `the character U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  }
  if (kind === 'symbol' || kind === 'invalid') return `"${text}"`;
  const excerpt = text.slice(0, LONGEST_EXCERPT).split(/[\r\n]/, 1)[0];
  return excerpt === text ? text : `${excerpt}…`;
}

function hint({ kind, text }: Lexeme, expected: readonly string[]): string {
  if (kind === 'keyword' && expected.includes('a name')) return ` As a name, a keyword needs brackets: [${text}].`;
  if (kind === 'number' && text.startsWith('.')) return ' A name that starts with a digit needs brackets.';
  if (kind !== 'invalid' && kind !== 'symbol') return '';
  if (/[‘’“”„]/.test(text)) return ' Strings take straight quotes.';
  if (text === '!') return ' "Not equal" is written <>.';
  if (text === '&') return ' A key is written &[key], and strings are joined with ||.';
  return '';
}

function listOf(expected: readonly string[]): string {
  const items = expected.map((text) => (/^\w/.test(text) ? text : `"${text}"`));
  const last = items.pop();
  return items.length === 0 ? `${last}` : `${items.join(', ')} or ${last}`;
}
