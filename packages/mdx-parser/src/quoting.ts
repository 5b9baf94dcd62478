/** A name as one bracketed segment: `a]b` gives `[a]]b]`. */
export function quoteName(text: string): string {
  return `[${text.replaceAll(']', ']]')}]`;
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
