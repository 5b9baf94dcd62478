import { type Cell, describeRows, filledCells, type Reading, type Row } from './data-file.ts';
import { parseDate } from './dates.ts';
import { meansEmpty, parseNumber } from './numbers.ts';

/** How far down a header is looked for. */
const ROWS_TO_SEARCH = 40;
const MOST_DETAILS = 8;
const ROWS_TO_COMPARE = 20;

export interface HeadedRows {
  /** Undefined where the data start at once. */
  readonly header: Row | undefined;
  /** The first rows below it. */
  readonly body: readonly Row[];
}

export type CellKind = 'empty' | 'number' | 'date' | 'text';

export function kindOf(cell: Cell = ''): CellKind {
  if (cell === '' || meansEmpty(cell)) return 'empty';
  if (parseNumber(cell)) return 'number';
  return parseDate(cell) ? 'date' : 'text';
}

export function hasDate({ cells }: Row): boolean {
  return cells.some((cell) => kindOf(cell) === 'date');
}

/** What most cells of each column are, in the first of some rows. */
export function columnKinds(rows: readonly Row[]): CellKind[] {
  const sample = rows.slice(0, ROWS_TO_COMPARE);
  return Array.from({ length: Math.max(0, ...sample.map(({ cells }) => cells.length)) }, (_, column) => {
    const kinds = sample.map(({ cells }) => kindOf(cells[column])).filter((kind) => kind !== 'empty');
    const isUsual = (kind: CellKind): boolean => kinds.filter((other) => other === kind).length * 2 > kinds.length;
    return (['number', 'date'] as const).find(isUsual) ?? (kinds.length > 0 ? 'text' : 'empty');
  });
}

/** Parts the row of column names from what stands above and below it. */
export function findHeader(rows: readonly Row[], reading: Reading): HeadedRows {
  const line = reading.file.header;
  if (line === 0) return { header: undefined, body: rows };
  if (line !== undefined) {
    const index = rows.findIndex((row) => row.line === line);
    if (index < 0) throw reading.mistake('The header cannot be here, as the line is empty.', line);
    return { header: rows[index], body: rows.slice(index + 1) };
  }

  const index = headerIndex(rows);
  const first = rows[index]!;
  const below = rows.slice(index + 1);
  const otherwise = `If not, use ${reading.setting('header', 'LINE')}.`;
  if (index > 0) {
    reading.note(`The table starts in line ${first.line}, below ${describeRows(rows.slice(0, index))}. ${otherwise}`);
  }
  if (!looksLikeData(first, below)) return { header: first, body: below };
  reading.note(`It seems to have no header, so its columns are numbered. ${otherwise}`);
  return { header: undefined, body: rows.slice(index) };
}

/** The first row that is about as wide as the table, unless one below it is plainly a better header. */
function headerIndex(rows: readonly Row[]): number {
  const top = rows.slice(0, ROWS_TO_SEARCH);
  const widths = rows.slice(0, ROWS_TO_SEARCH * 2).map((row) => filledCells(row).length);
  const usualWidth = widths.toSorted((a, b) => a - b)[Math.floor(widths.length * 0.75)]!;
  // The corner above a column of row names is often empty.
  const widthOf = (row: Row): number => filledCells(row).length + Number(row.cells.lastIndexOf('') === 0);
  const firstWide = Math.max(
    0,
    top.findIndex((row) => widthOf(row) * 2 > usualWidth),
  );

  const nameCounts = top.map(
    ({ cells }) => new Set(cells.filter((cell) => isYear(cell) || kindOf(cell) === 'text')).size,
  );
  const best = nameCounts.indexOf(Math.max(...nameCounts));
  // Above a narrow table, details such as "Made by,Ann" are as wide as it is. Then an empty line tells.
  const afterGap = top.findIndex(
    (row, index) =>
      index > best &&
      row.line > top[index - 1]!.line + 1 &&
      nameCounts[index] === nameCounts[best] &&
      row.cells[0] !== top[best]!.cells[0] &&
      row.cells.length <= 3 &&
      standsOut(row, rows.slice(index + 1)),
  );
  if (afterGap > 0 && afterGap <= MOST_DETAILS) return afterGap;
  if (best <= firstWide) return firstWide;
  const below = rows.slice(best + 1, best + 1 + ROWS_TO_COMPARE);
  const isNarrower = (row: Row): boolean => row.cells.length < top[best]!.cells.length;
  const isAfterData = top.slice(firstWide, best).some((row) => !isNarrower(row) && looksLikeData(row, below));
  if (isAfterData) return firstWide;
  return standsOut(top[best]!, below) || top.slice(0, best).every(isNarrower) ? best : firstWide;
}

/** Whether a row has text above every column of numbers or dates. */
function standsOut({ cells }: Row, below: readonly Row[]): boolean {
  const above = cellsAboveValues(cells, below);
  return above.length > 0 && above.every(({ cell }) => isYear(cell) || kindOf(cell) === 'text');
}

/** Years, and numbers that count up, are usual names for columns. */
function looksLikeData({ cells }: Row, below: readonly Row[]): boolean {
  const above = cellsAboveValues(cells, below).filter(({ cell }) => cell !== '');
  const countsUp = above.every(({ cell }, index) => Number(cell) === Number(above[0]!.cell) + index);
  if (above.every(({ cell }) => isYear(cell)) || (above.length > 1 && countsUp)) return false;
  return above.every(({ cell, kind }) => kindOf(cell) === kind);
}

function cellsAboveValues(cells: readonly Cell[], below: readonly Row[]): { cell: Cell; kind: CellKind }[] {
  return columnKinds(below)
    .map((kind, column) => ({ cell: cells[column] ?? '', kind }))
    .filter(({ kind }) => kind === 'number' || kind === 'date');
}

export function isYear(cell: Cell): boolean {
  return /^(19|20)\d\d$/.test(String(cell));
}
