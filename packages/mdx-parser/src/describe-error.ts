import { positionOf, type Span } from './span.ts';

/** An {@link MdxError}, or any other error with a code. */
export interface DescribableError {
  readonly code: string;
  readonly message: string;
  readonly span?: Span | undefined;
  readonly suggestions?: readonly string[] | undefined;
}

const WINDOW_LENGTH = 100;
const CONTEXT_BEFORE = 40;

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH =
  /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}\u{20000}-\u{3ffff}]/gu;

/**
 * An error as text that is safe for a terminal: its code, place, message and suggestions, then the line with the span
 * underlined. Of a long line only the part around the span is shown.
 */
export function describeError({ code, message, span, suggestions = [] }: DescribableError): string {
  const headline = printable(`${code}${span ? placeOf(span) : ''}: ${message}${didYouMean(suggestions)}`);
  return span ? `${headline}\n${excerpt(span)}` : headline;
}

function placeOf(span: Span): string {
  const { line, column } = positionOf(span);
  return ` at ${line}:${column}${span.source.name === undefined ? '' : ` in ${span.source.name}`}`;
}

function didYouMean(suggestions: readonly string[]): string {
  if (suggestions.length === 0) return '';
  const others = suggestions.slice(0, -1).join(', ');
  return ` Did you mean ${others === '' ? '' : `${others} or `}${suggestions.at(-1)}?`;
}

function excerpt(span: Span): string {
  const { text } = span.source;
  const lineStart = span.start - positionOf(span).column + 1;
  const restLength = text.slice(span.start).search(/[\r\n]|$/);
  const lineEnd = span.start + restLength;

  const from = Math.max(lineStart, Math.min(span.start - CONTEXT_BEFORE, lineEnd - WINDOW_LENGTH));
  const to = Math.min(lineEnd, from + WINDOW_LENGTH);
  const spanEnd = Math.min(span.end, to);
  const before = (from > lineStart ? '…' : '') + printable(text.slice(from, span.start));
  const marked = printable(text.slice(span.start, spanEnd));
  const after = printable(text.slice(spanEnd, to)) + (to < lineEnd ? '…' : '');
  return `  ${before}${marked}${after}\n  ${' '.repeat(cellsOf(before))}${'^'.repeat(Math.max(1, cellsOf(marked)))}`;
}

function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

/** How many cells of a terminal a text fills. */
function cellsOf(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length;
}
