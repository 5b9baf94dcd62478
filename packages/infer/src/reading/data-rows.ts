import { describeRows, type EachRow, filledCells, type Grid, type Reading, type Row } from './data-file.ts';
import { columnKinds, type HeadedRows, kindOf } from './find-header.ts';
import { Footnotes } from './footnotes.ts';
import { RowCount } from './row-count.ts';
import { RowWidths } from './row-widths.ts';
import { TotalSuspects } from './total-suspects.ts';
import { totalsAmong } from './totals.ts';

/**
 * Hands each row below the header that is data to `visit`, though not always in order, and gives a test for those
 * rows. Whatever is left out gets a note.
 */
export async function findDataRows(
  grid: Grid,
  { header, body }: HeadedRows,
  visit: (row: Row) => void,
  reading: Reading,
): Promise<(row: Row) => boolean> {
  const width = (header ?? body[0])?.cells.length ?? 0;
  const hasTrimmings = header !== undefined && width > 1;
  const firstLine = body[0]?.line ?? Infinity;
  const isRepeat = ({ cells }: Row): boolean => hasTrimmings && header.cells.every((name, at) => cells[at] === name);
  const leftOut = new Set<number>();
  const isLeft = (row: Row): boolean => row.line >= firstLine && !leftOut.has(row.line) && !isRepeat(row);
  const leaveOut = (what: string, rows: readonly Row[]): void => {
    if (rows.length > 0) reading.note(`Left out as ${what}: ${describeRows(rows)}.`);
    for (const { line } of rows) leftOut.add(line);
  };

  const widths = new RowWidths(width);
  const keep = (row: Row): void => {
    widths.add(row);
    visit(row);
  };
  const suspects = new TotalSuspects(keep, width, reading);
  const footnotes = new Footnotes((row) => suspects.add(row));
  const repeats = new RowCount();
  const top = body.filter(isLeft);
  const underline = hasTrimmings && isUnderline(top) ? top[0] : undefined;
  await eachRowOf(
    grid,
    ({ line }) => line >= firstLine && line !== underline?.line,
  )((row) => {
    if (isRepeat(row)) repeats.add(row);
    else (hasTrimmings ? footnotes : suspects).add(row);
  });

  if (repeats.count > 0) reading.note(`Left out as a repeat of the header: ${repeats.describe()}.`);
  leaveOut('units or a rule under the header', underline ? [underline] : []);
  leaveOut('a note under the table', footnotes.end(width, columnKinds(body.filter(isLeft))[0]));
  const labels = suspects.end();
  const totals = await totalsAmong(labels, { top: body.filter(isLeft), each: eachRowOf(grid, isLeft) }, reading);
  for (const row of labels.keys()) {
    if (totals.has(row)) leftOut.add(row.line);
    else keep(row);
  }
  widths.check(reading);
  return isLeft;
}

function eachRowOf(grid: Grid, isWanted: (row: Row) => boolean): EachRow {
  return async (visit) => {
    for await (const rows of grid.batches()) for (const row of rows) if (isWanted(row)) visit(row);
  };
}

/** A first row with no number or date where the others have them, and with no name as they have. */
function isUnderline([first, ...rest]: readonly Row[]): boolean {
  if (first === undefined || rest.length === 0) return false;
  if (filledCells(first).every((cell) => /^[-=]+$/.test(String(cell)))) return true;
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
