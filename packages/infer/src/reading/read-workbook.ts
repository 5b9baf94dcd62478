import readSheets from 'read-excel-file/node';
import { type Cell, cleanText, filledCells, type Grid, type Reading } from './data-file.ts';
import { isYear } from './find-header.ts';
import { readSheetLooks, type SheetLooks } from './sheet-looks.ts';

/** The sheets of an .xlsx file by their names. */
export async function readWorkbook(bytes: Buffer, reading: Reading): Promise<Map<string, Grid>> {
  try {
    const sheets = await readSheets(bytes);
    const looks = readSheetLooks(bytes);
    return new Map(sheets.map(({ sheet, data }) => [sheet, gridOf(data, looks.get(sheet))]));
  } catch (error) {
    throw reading.mistake(`It cannot be read as an .xlsx workbook: ${(error as Error).message.replace(/\.$/, '')}.`);
  }
}

function gridOf(data: readonly (readonly unknown[])[], looks: SheetLooks | undefined): Grid {
  const rows = data.map((values, index) => ({ line: index + 1, cells: values.map(cellOf) }));
  // Before merged cells are filled, so that the lower half of a tall title or header stays empty.
  const filled = rows.filter((row) => filledCells(row).length > 0);

  for (const { row, column, digits } of looks?.padded ?? []) {
    const cells = rows[row]?.cells ?? [];
    if (/^\d+$/.test(String(cells[column]))) cells[column] = String(cells[column]).padStart(digits, '0');
  }
  for (const { row, column } of looks?.failed ?? []) rows[row]?.cells.fill('#ERROR!', column, column + 1);
  // A label that spans rows belongs to each. An amount that does must still count once.
  for (const { first, last } of looks?.merged ?? []) {
    const label = rows[first.row]?.cells[first.column];
    if (typeof label !== 'string' && !isYear(label ?? '')) continue;
    for (const { cells } of rows.slice(first.row + 1, last.row + 1)) cells[first.column] = label!;
  }
  return { top: filled, batches: () => [filled] };
}

function cellOf(value: unknown): Cell {
  // A spreadsheet shows 15 digits. Those beyond are the noise of its arithmetic.
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (!(value instanceof Date)) return cleanText(String(value ?? ''));

  const moment = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  // A time of day is stored as a moment of the spreadsheet's day zero.
  return moment.replace(/^1899-12-3[01]T/, '').replace('T00:00:00', '');
}
