/** A name as one bracketed segment: `a]b` gives `[a]]b]`. */
export function quoteName(text: string): string {
  return `[${text.includes(']') ? text.replaceAll(']', ']]') : text}]`;
}

/** A text as a string literal: `a"b` gives `"a""b"`. */
export function quoteString(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** The content of a bracketed name or of a string, in which the closing delimiter is doubled. */
export function unquote(quoted: string): string {
  const closer = quoted.charAt(quoted.length - 1);
  const content = quoted.slice(1, -1);
  return content.includes(closer) ? content.replaceAll(closer + closer, closer) : content;
}

/** Finds the end of the bracketed name or string that opens at `start`, or the place where it breaks off. */
export function scanQuoted(
  text: string,
  start: number,
  { singleLine }: { readonly singleLine: boolean },
): { end: number; closed: boolean } {
  const closer = text[start] === '[' ? ']' : text[start];
  for (let index = start + 1; index < text.length; index++) {
    const character = text[index];
    if (singleLine && (character === '\n' || character === '\r')) return { end: index, closed: false };
    if (character !== closer) continue;
    index++;
    if (text[index] !== closer) return { end: index, closed: true };
  }
  return { end: text.length, closed: false };
}
