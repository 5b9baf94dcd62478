import { CLEAN_CHARACTERS, cleanText, type Row } from './data-file.ts';
import { countLineEnds } from './lines.ts';

/** A quote that is still open after this much text is not going to be closed. */
const LONGEST_CELL = 10_000_000;

/** Beyond RFC 4180, spaces may surround quotes, and a quote that does not enclose its whole cell is an ordinary character. */
export class Splitter {
  private readonly quotedCell: RegExp;
  /** The usual kind of quoted cell, which is quicker to read. */
  private readonly simplyQuotedCell: RegExp;
  private readonly plainCell: RegExp;
  private readonly unendedCell: RegExp;
  /** Finds what makes a line more than its cells with separators between them. */
  private readonly untidiness: RegExp;
  /** The text that is not split yet, from the start of a row. */
  private rest = '';
  private line = 1;

  constructor(
    private readonly separator: string,
    private readonly onOpenQuote: (line: number) => void,
  ) {
    const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const space = separator === ' ' ? '' : ' *';
    const opened = `${space}=?"([^"]*(?:""[^"]*)*)`;
    this.quotedCell = new RegExp(`${opened}"${space}(?=[${mark}\\n]|$)`, 'y');
    this.simplyQuotedCell = new RegExp(`"[ ${CLEAN_CHARACTERS}]*"(?=[${mark}\\n]|$)`, 'y');
    this.unendedCell = new RegExp(`${opened}$`, 'y');
    this.plainCell = new RegExp(`[^${mark}\\n]*`, 'y');
    this.untidiness = new RegExp(`[^ ${CLEAN_CHARACTERS}\\n${mark}]| (?:(?![^${mark}\\n])|(?<![^${mark}\\n] ))`, 'g');
  }

  /** The rows that end in some whole lines. */
  add(lines: string): Row[] {
    this.rest += lines;
    return this.split(this.rest.length > LONGEST_CELL);
  }

  end(): Row[] {
    return this.split(true);
  }

  private split(isLast: boolean): Row[] {
    const text = this.rest;
    const rows: Row[] = [];
    let position = 0;
    let untidyAt = -1;
    while (position < text.length) {
      if (untidyAt < position) untidyAt = this.nextUntidy(text, position);
      const lineEnd = indexOrEnd(text, '\n', position);
      const row =
        untidyAt >= lineEnd
          ? { cells: this.tidyCells(text.slice(position, lineEnd)), end: lineEnd, lineEnds: 0 }
          : this.untidyRow(text, position, isLast);
      if (row === undefined) break;
      if (row.cells.some((cell) => cell !== '')) rows.push({ line: this.line, cells: row.cells });
      this.line += row.lineEnds + 1;
      position = row.end + 1;
    }
    this.rest = text.slice(position);
    return rows;
  }

  /** Twice as quick as `split`. */
  private tidyCells(line: string): string[] {
    const cells: string[] = [];
    let start = 0;
    for (let end = line.indexOf(this.separator); end >= 0; end = line.indexOf(this.separator, start)) {
      cells.push(line.slice(start, end));
      start = end + 1;
    }
    cells.push(line.slice(start));
    return cells;
  }

  private nextUntidy(text: string, position: number): number {
    this.untidiness.lastIndex = position;
    return this.untidiness.test(text) ? this.untidiness.lastIndex - 1 : Infinity;
  }

  /** Undefined if a cell goes on in the lines that are yet to come. */
  private untidyRow(
    text: string,
    start: number,
    isLast: boolean,
  ): { cells: string[]; end: number; lineEnds: number } | undefined {
    const { simplyQuotedCell, quotedCell, plainCell, unendedCell } = this;
    const cells: string[] = [];
    let position = start;
    let lineEnds = 0;
    do {
      simplyQuotedCell.lastIndex = position;
      if (simplyQuotedCell.test(text)) {
        cells.push(text.slice(position + 1, simplyQuotedCell.lastIndex - 1).trim());
        position = simplyQuotedCell.lastIndex;
        continue;
      }
      quotedCell.lastIndex = plainCell.lastIndex = unendedCell.lastIndex = position;
      const inQuotes = quotedCell.exec(text)?.[1];
      if (inQuotes === undefined) {
        if (!isLast && unendedCell.test(text)) return undefined;
        plainCell.test(text);
        const cell = text.slice(position, plainCell.lastIndex);
        if (cell[0] === '"' && !cell.includes('"', 1)) this.onOpenQuote(this.line + lineEnds);
        cells.push(cleanText(cell));
        position = plainCell.lastIndex;
      } else {
        lineEnds += countLineEnds(inQuotes);
        cells.push(cleanText(inQuotes.replaceAll('""', '"')));
        position = quotedCell.lastIndex;
      }
    } while (text[position++] === this.separator);
    return { cells, end: position - 1, lineEnds };
  }
}

function indexOrEnd(text: string, sought: string, start: number): number {
  const index = text.indexOf(sought, start);
  return index < 0 ? text.length : index;
}
