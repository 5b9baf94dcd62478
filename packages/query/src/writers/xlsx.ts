import { MdxError } from '@cubewright/mdx-parser';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Sheet, SheetCell, SheetNote } from '../layout/sheet.ts';
import { currencyFormat } from '../values/currency-format.ts';
import { plainValue } from '../values/plain-value.ts';
import { excelFormat } from './excel-format.ts';

const MAX_COLUMNS = 16_384;
const MAX_ROWS = 1_048_576;
const MAX_TEXT_LENGTH = 32_767;

/**
 * A workbook in which numbers and dates keep their types, and numbers their formats. `about` is its second sheet.
 *
 * @throws `CONFIG_OUTPUT` for more rows, columns or characters than Excel holds. Nothing is cut short.
 */
export async function toXlsx({ names, headings, about = [], ...sheet }: Sheet): Promise<Blob> {
  const rows = [...sheet.rows];
  if (names.length > MAX_COLUMNS || rows.length >= MAX_ROWS) {
    throw tooLarge(`A worksheet cannot hold ${rows.length + 1} rows of ${names.length} columns.`);
  }
  const header = names.map((name, column) => {
    const isOverText = column < headings || typeof rows[0]?.[column]?.value === 'string';
    return cellOf({ value: name, isBold: true }, { align: isOverText ? 'left' : 'right' });
  });
  const columns = names.map((name, column) => {
    const lengths = rows.slice(0, 200).map((row) => widthOf(row[column]));
    return { width: Math.min(48, Math.max(12, name.length, ...lengths) + 2) };
  });
  const formatOf = numberFormats();
  const data = [header, ...rows.map((row) => row.map((cell) => cellOf(cell, { format: formatOf(cell) })))];
  const table = { sheet: 'Sheet1', data, columns, stickyRowsCount: 1, stickyColumnsCount: headings };
  const notes = { sheet: 'About', data: about.flatMap(noteRows), columns: [{ width: 24 }, { width: 100 }] };
  return writeXlsxFile(about.length > 0 ? [table, notes] : [table]).toBlob();
}

/** In characters. A number that does not fit is shown as `###`, so it gets room for its separators and a symbol. */
function widthOf({ value, formatted, indent = 0 }: SheetCell = { value: null }): number {
  if (typeof value === 'string') return value.length + 2 * indent;
  if (value instanceof Date) return 19;
  return typeof value === 'number' ? (formatted?.length ?? Math.ceil(1.34 * value.toFixed(2).length) + 3) : 0;
}

/** Text is stored as a string, which a spreadsheet never evaluates. */
function cellOf(
  { value, isDate, isBold, indent }: SheetCell,
  { format, align = 'left' }: { format?: string | undefined; align?: 'left' | 'right' },
): Cell {
  if (value === null) return null;
  const style = { fontWeight: isBold ? ('bold' as const) : undefined };
  if (typeof value === 'boolean') return { ...style, type: Boolean, value };
  if (typeof value === 'number' && Number.isFinite(value)) return { ...style, type: Number, value, format };

  const text = String(plainValue(value) ?? '');
  const date = (isDate || value instanceof Date) && new Date(text.includes('T') ? `${text}Z` : text);
  if (date && date.getUTCFullYear() > 1900) {
    return {
      ...style,
      type: Date,
      value: date,
      format: date.getTime() % 86_400_000 === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss',
    };
  }
  if (text.length > MAX_TEXT_LENGTH) throw tooLarge(`A worksheet's cell cannot hold ${text.length} characters.`);
  return { ...style, type: String, value: text, format: '@', align, indent };
}

/** A text that is too long for a cell goes on in the next rows. */
function noteRows({ name, text }: SheetNote): Cell[][] {
  const pieces = text.match(new RegExp(`.{1,${Math.floor(MAX_TEXT_LENGTH / 2)}}`, 'gsu')) ?? [''];
  const top = { type: String, format: '@', alignVertical: 'top' } as const;
  return pieces.map((value) => [
    { ...top, value: name, fontWeight: 'bold' },
    { ...top, value, wrap: true },
  ]);
}

/** Cells share few formats, so each is translated once. */
function numberFormats(): (cell: SheetCell) => string | undefined {
  const known = new Map<string, string | undefined>();
  return ({ value, formatted, formatString = '' }) => {
    if (!Number.isFinite(value)) return undefined;
    if (!known.has(formatString)) {
      known.set(formatString, excelFormat(currencyFormat(formatString, value, formatted) ?? formatString));
    }
    return known.get(formatString);
  };
}

function tooLarge(problem: string): MdxError {
  return new MdxError({ code: 'CONFIG_OUTPUT', message: `${problem} Use CSV.` });
}
