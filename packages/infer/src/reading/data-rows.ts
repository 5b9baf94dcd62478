import { describeRows, filledCells, quoted, type Reading, type Row } from './data-file.ts';
import { columnKinds, type HeadedRows, kindOf } from './find-header.ts';
import { withoutTotals } from './totals.ts';

/** The rows below the header that are data. Whatever is left out gets a note. */
export function dataRows({ header, body }: HeadedRows, reading: Reading): readonly Row[] {
  let rows = body;
  const leaveOut = (what: string, found: readonly Row[]): void => {
    if (found.length === 0) return;
    reading.note(`Left out as ${what}: ${describeRows(found)}.`);
    const unwanted = new Set(found);
    rows = rows.filter((row) => !unwanted.has(row));
  };

  const width = (header ?? body[0])?.cells.length ?? 0;
  if (header && width > 1) {
    const repeats = rows.filter(({ cells }) => header.cells.every((name, column) => cells[column] === name));
    leaveOut('a repeat of the header', repeats);
    leaveOut('units or a rule under the header', isUnderline(rows) ? rows.slice(0, 1) : []);
    leaveOut('a note under the table', footnotes(rows, width));
  }
  rows = withoutTotals(rows, reading);
  checkWidths(rows, width, reading);
  return rows;
}

/** A first row with no number or date where the others have them, and with no name as they have. */
function isUnderline([first, ...rest]: readonly Row[]): boolean {
  if (first === undefined || rest.length === 0) return false;
  if (filledCells(first).every((cell) => /^[-=]{2,}$/.test(String(cell)))) return true;
  const kinds = columnKinds(rest);
  const own = kinds.map((_, column) => kindOf(first.cells[column]));
  const isName = (column: number): boolean => own[column] === 'text' && !/^[([]/.test(String(first.cells[column]));
  const inValueColumns = own.filter((_, column) => kinds[column] === 'number' || kinds[column] === 'date');
  if (own.includes('number') || own.includes('date') || !inValueColumns.includes('text')) return false;
  return (
    inValueColumns.filter((kind) => kind === 'text').length > 1 ||
    !kinds.some((kind, at) => kind === 'text' && isName(at))
  );
}

/** Last rows of a single text, where no row of the table is that bare. */
function footnotes(rows: readonly Row[], width: number): readonly Row[] {
  const isBare = (row: Row): boolean => filledCells(row).length === 1 && kindOf(row.cells[0]) === 'text';
  const end = rows.findLastIndex((row) => !isBare(row)) + 1;
  const last = rows.slice(end);
  if (end === 0 || last.length === 0 || rows.slice(0, end).some(isBare)) return [];
  const isApart = last[0]!.line > rows[end - 1]!.line + 1 || last[0]!.cells.length < width;
  return isApart || columnKinds(rows)[0] !== 'text' ? last : [];
}

/** A cell too many has shifted those before it, so the row cannot be trusted. */
function checkWidths(rows: readonly Row[], width: number, reading: Reading): void {
  // An empty cell too many is harmless only where the rows usually end so.
  const long = rows.filter(({ cells }) => cells.length > width);
  const isShifted = ({ cells }: Row): boolean =>
    cells.slice(width).some((cell) => cell !== '') || (long.length * 2 < rows.length && hasGapsAtEnd);
  const hasGapsAtEnd = long.length > 0 && rows.some(({ cells }) => cells.length === width && cells[width - 1] === '');
  const shifted = long.find(isShifted);
  if (shifted) {
    const settings = `${reading.setting('separator', 'CHARACTER')} or ${reading.setting('header', 'LINE')}`;
    throw reading.mistake(
      `It has ${shifted.cells.length} cells where the table has ${width} columns: ${quoted(shifted.cells.join(' | '))}. ` +
        `Put quotes round a cell that holds the separator, or use ${settings}.`,
      shifted.line,
    );
  }
  const short = rows.filter(({ cells }) => cells.length < width);
  if (short.length > 0 && short.length < rows.length) {
    reading.note(`The missing last cells were taken as empty in ${describeRows(short)}.`);
  }
}
