import type { Grid, Reading, Row } from './data-file.ts';
import type { Text } from './lines.ts';
import { Splitter } from './splitter.ts';

/** In the order that settles a tie: a comma may be a decimal one, where a tab is hardly anything else. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 200_000;
const TOP_ROWS = 300;

/** Splits CSV or its kin into rows of cells. */
export async function splitText(text: Text, reading: Reading): Promise<Grid> {
  let start = '';
  for await (const piece of text()) {
    start += piece;
    if (start.length > SAMPLE_LENGTH) break;
  }
  const [separatorLine = '', declared] = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(start) ?? [];
  const given = reading.file.separator?.replace(/^(tab|\\t)$/i, '\t');
  if (given !== undefined && !/^[^"\n]$/.test(given))
    throw reading.mistake('The separator must be one character, or tab.');
  const separator = given ?? declared ?? guessSeparator(start.slice(0, SAMPLE_LENGTH));

  async function* batches(): AsyncIterable<Row[]> {
    const splitter = new Splitter(separator, (line) => {
      throw reading.mistake('A quote opens here and is not closed. Write a quote inside quoted text twice.', line);
    });
    let skipped = separatorLine.length;
    for await (const piece of text()) {
      // DOS programs end a file with Ctrl-Z.
      yield splitter.add(piece.slice(skipped, piece.endsWith('\x1a') ? -1 : undefined));
      skipped = 0;
    }
    yield splitter.end();
  }

  let top: Row[] = [];
  for await (const rows of batches()) {
    top = top.concat(rows);
    if ((top.at(-TOP_ROWS)?.line ?? 0) > (reading.file.header ?? 0)) break;
  }
  return { top, batches, separator };
}

/** The one that gives most rows the same number of cells. */
function guessSeparator(sample: string): string {
  const scores = SEPARATORS.map((separator) => {
    const counts = new Map<number, number>();
    const splitter = new Splitter(separator, () => {});
    const rows = [...splitter.add(sample), ...splitter.end()];
    for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    counts.delete(1);
    // Rows of uneven length still speak for their separator, though less than even ones.
    const split = [...counts.values()];
    return (Math.max(0, ...split) + split.reduce((sum, count) => sum + count, 0)) / Math.max(1, rows.length);
  });
  const best = Math.max(...scores);
  return best > 0.5 ? SEPARATORS[scores.indexOf(best)]! : ',';
}
