import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import { configError } from '../config/config-error.ts';
import type { Sheet, SheetCell } from './sheet.ts';

const LIMITS = { columns: 16_384, rows: 1_048_576, textLength: 32_767 } as const;

/** A workbook of unformatted values. Text is stored as a string, which a spreadsheet never evaluates. */
export async function renderXlsx({ names, rows }: Sheet): Promise<Uint8Array> {
  const header = names.map((value): Cell => ({ type: String, value, format: '@', fontWeight: 'bold' }));
  const lines = [header, ...Array.from(rows, (row) => row.map(cellOf))];
  if (names.length > LIMITS.columns || lines.length > LIMITS.rows) {
    throw configError(
      'CONFIG_OUTPUT',
      `A worksheet cannot hold ${lines.length} rows of ${names.length} columns. Use CSV.`,
    );
  }
  const columns = names.map((name) => ({ width: Math.min(48, Math.max(12, name.length + 2)) }));
  return writeXlsxFile(lines, { columns, stickyRowsCount: 1 }).toBuffer();
}

function cellOf({ value, text }: SheetCell): Cell {
  if (value === null) return null;
  if (typeof value === 'boolean') return { type: Boolean, value };
  if (typeof value === 'number' && Number.isFinite(value)) return { type: Number, value };
  if (value instanceof Date && value.getUTCFullYear() > 1900) {
    return { type: Date, value, format: 'yyyy-mm-dd hh:mm:ss' };
  }

  const written = typeof value === 'string' ? value : text;
  if (written.length > LIMITS.textLength) {
    throw configError('CONFIG_OUTPUT', `A worksheet's cell cannot hold ${written.length} characters. Use CSV.`);
  }
  return { type: String, value: written, format: '@' };
}
