/** Gives a file's text in pieces. Each call starts again and gives the same. */
export type Text = () => AsyncIterable<string>;

/** The same text with `\n` for every kind of line end, cut so that each piece but the last ends with one. */
export async function* wholeLines(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let rest = '';
  for await (const piece of pieces) {
    // A carriage return at the very end may be half of a line end.
    const end = Math.max(piece.lastIndexOf('\n'), piece.slice(0, -1).lastIndexOf('\r')) + 1;
    if (end > 0) yield withLineFeeds(rest + piece.slice(0, end));
    rest = end > 0 ? piece.slice(end) : rest + piece;
  }
  if (rest !== '') yield withLineFeeds(rest);
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}
