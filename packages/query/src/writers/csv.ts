import type { Sheet, SheetCell } from '../layout/sheet.ts';
import { plainValue } from '../values/plain-value.ts';
import { printableLines } from '../values/printable.ts';

/** One line of column names, then a record for each row, with unformatted values. Text never becomes a formula. */
export function toCsv(sheet: Sheet): string {
  return Array.from(csvRecords(sheet), (line) => `${line}\n`).join('');
}

/** As `toCsv`, one record at a time and without its line break. */
export function* csvRecords({ names, rows }: Sheet): Iterable<string> {
  if (names.length === 0) return;
  yield record(names.map(textField));
  for (const row of rows) yield record(row.map(cellField));
}

/** Readers skip a blank line, so a lone empty field is quoted. */
function record(fields: readonly string[]): string {
  return fields.join(',') || '""';
}

function cellField({ value }: SheetCell): string {
  const plain = plainValue(value) ?? '';
  return typeof plain === 'string' ? textField(plain) : String(plain);
}

const STARTS_LIKE_FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

function textField(text: string): string {
  const shown = printableLines(text);
  const inert = STARTS_LIKE_FORMULA.test(shown) && !NEGATIVE_NUMBER.test(shown) ? `'${shown}` : shown;
  // Some spreadsheets split at semicolons and tabs, where a formula could then begin.
  return /[",;\t\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
