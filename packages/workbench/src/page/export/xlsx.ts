import writeXlsxFile, { type Cell } from 'write-excel-file/browser';
import type { Sheet, SheetCell } from './sheet.ts';

const MAX_COLUMNS = 16_384;
const MAX_TEXT_LENGTH = 32_767;

const NAMED_FORMATS: ReadonlyMap<string, string> = new Map([
  ['standard', '#,##0'],
  ['currency', '#,##0.00'],
  ['fixed', '0.00'],
  ['percent', '0.00%'],
]);

/** One or two sections of digits between signs. Excel refuses a whole file for one format that it cannot read. */
const SHARED_FORMAT = /^(?:(?:^|;)[-+($€£¥ ]*(?:#,)?(?:#+0*|0+)(?:\.(?:0+#*|#+))?%?[)$€£¥ ]*){1,2}$/;

export function toXlsx({ names, headings, rows }: Sheet): Promise<Blob> {
  if (names.length > MAX_COLUMNS) {
    throw new Error('A worksheet has at most 16,384 columns. Swap the axes, or export CSV.');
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
  if (typeof value === 'number') return { ...style, type: Number, value, format: numberFormat(formatString) };

  const date = isDate && new Date(value.includes('T') ? `${value}Z` : value);
  if (date && date.getUTCFullYear() > 1900) {
    return {
      ...style,
      type: Date,
      value: date,
      format: date.getTime() % 86_400_000 === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss',
    };
  }
  const align = isRightAligned ? 'right' : 'left';
  return { ...style, type: String, value: value.slice(0, MAX_TEXT_LENGTH), format: '@', align, indent };
}

function numberFormat(formatString = ''): string | undefined {
  const format = /^\|([^|]*)\|[^;]*$/.exec(formatString)?.[1] ?? formatString;
  return NAMED_FORMATS.get(format.toLowerCase()) ?? (SHARED_FORMAT.test(format) ? format : undefined);
}
