import { MdxError } from '@cubewright/mdx-parser';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { Sheet, SheetCell } from '../layout/sheet.ts';
import { plainValue } from '../values/plain-value.ts';

const MAX_COLUMNS = 16_384;
const MAX_ROWS = 1_048_576;
const MAX_TEXT_LENGTH = 32_767;

const NAMED_FORMATS: ReadonlyMap<string, string> = new Map([
  ['standard', '#,##0'],
  ['currency', '#,##0.00'],
  ['fixed', '0.00'],
  ['percent', '0.00%'],
]);

/** One or two sections of digits between signs. Excel refuses a whole file for one format that it cannot read. */
const SHARED_FORMAT = /^(?:(?:^|;)[-+($€£¥ ]*(?:#,)?(?:#+0*|0+)(?:\.(?:0+#*|#+))?%?[)$€£¥ ]*){1,2}$/;

/**
 * A workbook of one sheet, in which numbers and dates keep their types.
 *
 * @throws `CONFIG_OUTPUT` for more rows, columns or characters than Excel holds. Nothing is cut short.
 */
export async function toXlsx({ names, headings, ...sheet }: Sheet): Promise<Blob> {
  const rows = [...sheet.rows];
  if (names.length > MAX_COLUMNS || rows.length >= MAX_ROWS) {
    throw tooLarge(`A worksheet cannot hold ${rows.length + 1} rows of ${names.length} columns.`);
  }
  const header = names.map((name, column) => cellOf({ value: name, isBold: true }, column >= headings));
  const columns = names.map((name, column) => {
    const lengths = rows
      .slice(0, 200)
      .map((row) => (typeof row[column]?.value === 'string' ? row[column].value.length : 0));
    return { width: Math.min(48, Math.max(12, name.length, ...lengths) + 2) };
  });
  const options = { columns, stickyRowsCount: 1, stickyColumnsCount: headings };
  return writeXlsxFile([header, ...rows.map((row) => row.map((cell) => cellOf(cell)))], options).toBlob();
}

/** Text is stored as a string, which a spreadsheet never evaluates. */
function cellOf({ value, isDate, formatString, isBold, indent }: SheetCell, isRightAligned = false): Cell {
  if (value === null) return null;
  const style = { fontWeight: isBold ? ('bold' as const) : undefined };
  if (typeof value === 'boolean') return { ...style, type: Boolean, value };
  if (typeof value === 'number' && Number.isFinite(value))
    return { ...style, type: Number, value, format: numberFormat(formatString) };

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
  const align = isRightAligned ? 'right' : 'left';
  return { ...style, type: String, value: text, format: '@', align, indent };
}

function numberFormat(formatString = ''): string | undefined {
  const format = /^\|([^|]*)\|[^;]*$/.exec(formatString)?.[1] ?? formatString;
  return NAMED_FORMATS.get(format.toLowerCase()) ?? (SHARED_FORMAT.test(format) ? format : undefined);
}

function tooLarge(problem: string): MdxError {
  return new MdxError({ code: 'CONFIG_OUTPUT', message: `${problem} Use CSV.` });
}
