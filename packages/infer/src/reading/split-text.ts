import { cleanText, type Grid, type Reading, type Row } from './data-file.ts';

/** In the order that settles a tie: a comma may be a decimal one, where a tab is hardly anything else. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 200_000;
const MOST_SHARED_TEXTS = 100_000;

/** Splits CSV or its kin into rows of cells. */
export function splitText(written: string, reading: Reading): Grid {
  const [separatorLine = '', declared] = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i.exec(written) ?? [];
  // DOS programs end a file with Ctrl-Z.
  const text = written.slice(separatorLine.length, written.endsWith('\x1a') ? -1 : undefined).replace(/\r\n?/g, '\n');
  const given = reading.file.separator?.replace(/^(tab|\\t)$/i, '\t');
  if (given !== undefined && !/^[^"\n]$/.test(given))
    throw reading.mistake('The separator must be one character, or tab.');

  const separator = given ?? declared ?? guessSeparator(text.slice(0, SAMPLE_LENGTH));
  const rows = splitRows(text, separator, (line) => {
    throw reading.mistake('A quote opens here and is not closed. Write a quote inside quoted text twice.', line);
  });
  return { rows, separator };
}

/** The one that gives most rows the same number of cells. */
function guessSeparator(sample: string): string {
  const scores = SEPARATORS.map((separator) => {
    const counts = new Map<number, number>();
    const rows = splitRows(sample, separator, () => {});
    for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    counts.delete(1);
    // Rows of uneven length still speak for their separator, though less than even ones.
    const split = [...counts.values()];
    return (Math.max(0, ...split) + split.reduce((sum, count) => sum + count, 0)) / Math.max(1, rows.length);
  });
  const best = Math.max(...scores);
  return best > 0.5 ? SEPARATORS[scores.indexOf(best)]! : ',';
}

/** Beyond RFC 4180, spaces may surround quotes, and a quote that does not enclose its whole cell is an ordinary character. */
function splitRows(text: string, separator: string, onOpenQuote: (line: number) => void): Row[] {
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const space = separator === ' ' ? '' : ' *';
  const quotedCell = new RegExp(`${space}=?"([^"]*(?:""[^"]*)*)"${space}(?=[${mark}\\n]|$)`, 'y');
  const plainCell = new RegExp(`[^${mark}\\n]*`, 'y');
  const clean = sharingTexts();

  const rows: Row[] = [];
  let position = 0;
  let line = 1;
  while (position < text.length) {
    const row = { line, cells: [] as string[] };
    do {
      quotedCell.lastIndex = plainCell.lastIndex = position;
      const inQuotes = quotedCell.exec(text)?.[1];
      if (inQuotes === undefined) {
        plainCell.test(text);
        const cell = text.slice(position, plainCell.lastIndex);
        if (cell[0] === '"' && !cell.includes('"', 1)) onOpenQuote(line);
        row.cells.push(clean(cell));
        position = plainCell.lastIndex;
      } else {
        if (inQuotes.includes('\n')) line += inQuotes.split('\n').length - 1;
        row.cells.push(clean(inQuotes.replaceAll('""', '"')));
        position = quotedCell.lastIndex;
      }
    } while (text[position++] === separator);
    line++;
    if (row.cells.some((cell) => cell !== '')) rows.push(row);
  }
  return rows;
}

/** Most cells repeat, and keeping one copy of each saves most of the memory. */
function sharingTexts(): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    let cleaned = known.get(text);
    if (cleaned === undefined) {
      if (known.size === MOST_SHARED_TEXTS) known.clear();
      cleaned = cleanText(text);
      known.set(text, cleaned);
    }
    return cleaned;
  };
}
