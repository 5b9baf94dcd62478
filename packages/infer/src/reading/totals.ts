import { type Cell, describeRows, filledCells, type Reading, type Row } from './data-file.ts';
import { parseDate } from './dates.ts';
import { columnKinds, kindOf } from './find-header.ts';
import { type DecimalMark, parseNumber } from './numbers.ts';

const TOTAL_WORD =
  '(?:grand |sub-? ?|sous-)?(?:totals?|totale|totaal|sum|summe|summa|gesamt(?:summe|ergebnis)?|zwischensumme|insgesamt|razem|итого|всего|合计|总计|合計|総計|합계)';
const TOTAL_LABEL = new RegExp(`^${TOTAL_WORD}(?:$|[ :(])| ${TOTAL_WORD}:?$`, 'iu');
/** Each number in a sum may have been rounded on its own. */
const TOLERANCE = 0.001;

/** Leaves out the rows that add up others, which would count twice. A customer that is called Total stays. */
export function withoutTotals(rows: readonly Row[], reading: Reading): readonly Row[] {
  if (reading.file.totals === 'keep') return rows;
  const suspects = new Set(rows.filter((row) => labelColumn(row) >= 0));
  const last = rows.at(-1);
  if (last && filledCells(last).every(parseNumber) && last.cells.includes('')) suspects.add(last);
  const plain = rows.filter((row) => !suspects.has(row));
  if (suspects.size === 0 || plain.length === 0) return rows;

  const isOutOfShape = shapeTest(plain);
  const sumOf = summing(plain);
  const totals = new Set<Row>();
  const doubtful: Row[] = [];
  let start = 0;
  let end = 0;
  for (const row of rows) {
    if (!suspects.has(row)) {
      end++;
      continue;
    }
    const hasLabel = labelColumn(row) >= 0;
    const isSum = addsUp(row, sumOf(start, end)) || addsUp(row, sumOf(0, plain.length));
    if (hasLabel ? isSum || isOutOfShape(row) : isSum && isOutOfShape(row)) {
      totals.add(row);
      start = end;
    } else if (hasLabel && !row.cells.some(parseDate)) {
      doubtful.push(row);
    }
  }

  // Where a label is also on ordinary rows, a sum that fits is chance.
  const ordinaryLabels = new Set(doubtful.map(labelOf));
  for (const row of totals) if (ordinaryLabels.has(labelOf(row)) && !isOutOfShape(row)) totals.delete(row);

  if (totals.size > 0) {
    const otherwise = reading.setting('totals', 'keep');
    reading.note(`Left out as a total: ${describeRows([...totals])}. If it is data, use ${otherwise}.`);
  }
  if (doubtful.length > 0) {
    reading.note(
      `Kept as data: ${describeRows(doubtful)}. If it is a total of other rows, remove it, or it counts twice.`,
    );
  }
  return rows.filter((row) => !totals.has(row));
}

function labelColumn({ cells }: Row): number {
  return cells.findIndex((cell) => typeof cell === 'string' && TOTAL_LABEL.test(cell));
}

function labelOf(row: Row): Cell | undefined {
  return row.cells[labelColumn(row)];
}

/** A total has only numbers after its label, and lacks a text or a date that every other row has. */
function shapeTest(plain: readonly Row[]): (row: Row) => boolean {
  const kinds = columnKinds(plain);
  const isRequired = kinds.map((kind, column) => kind !== 'number' && plain.every(({ cells }) => cells[column]));
  return (row) => {
    const label = labelColumn(row);
    const isDescribed = row.cells.some(
      (cell, column) => kindOf(cell) === 'date' || (column > label && kindOf(cell) === 'text'),
    );
    const isMisplaced = kinds[label] === 'number' || kinds[label] === 'date';
    return !isDescribed && (isMisplaced || isRequired.some((required, column) => required && !row.cells[column]));
  };
}

type Sums = (column: number, mark: DecimalMark) => number;

/** The sums of any stretch of the rows. The decimal mark is not known yet, so both are tried. */
function summing(rows: readonly Row[]): (start: number, end: number) => Sums {
  const runningSums = new Map<string, number[]>();
  return (start, end) => (column, mark) => {
    let running = runningSums.get(mark + column);
    if (running === undefined) {
      running = [0];
      for (const { cells } of rows) running.push(running.at(-1)! + numberIn(cells[column] ?? '', mark));
      runningSums.set(mark + column, running);
    }
    return end - start > 1 ? running[end]! - running[start]! : Number.NaN;
  };
}

/** Half of the numbers are enough, as others may be averages. */
function addsUp({ cells }: Row, sums: Sums): boolean {
  return (['.', ','] as const).some((mark) => {
    const fits = cells.flatMap((cell, column) => {
      const value = numberIn(cell, mark);
      return value === 0 ? [] : [Math.abs(sums(column, mark) - value) <= Math.abs(value) * TOLERANCE];
    });
    return fits.includes(true) && fits.filter(Boolean).length * 2 >= fits.length;
  });
}

function numberIn(cell: Cell, mark: DecimalMark): number {
  return Number(parseNumber(cell)?.[mark] ?? 0);
}
