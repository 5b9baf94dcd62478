import type { Cell, Result } from '@cubewright/rolap';
import { printableLines } from '../terminal/printable.ts';
import { pivotOf } from './pivot.ts';
import { plainValue } from './plain-value.ts';

/** One line of column names, then a record for each row, with unformatted values. */
export function* renderCsv(result: Result): Iterable<string> {
  const { columns, rows, cellsOf } = pivotOf(result);
  const names = columns.positions.map((headings) => headings.map(({ label }) => label).join(' / ') || 'Value');
  if (rows.titles.length + names.length === 0) return;

  yield record([...rows.titles, ...names].map(textField));
  for (const [row, headings] of rows.positions.entries()) {
    yield record([...headings.map(({ label }) => textField(label)), ...cellsOf(row).map(cellField)]);
  }
}

/** Readers skip a blank line, so a lone empty field is quoted. */
function record(fields: readonly string[]): string {
  return fields.join(',') || '""';
}

function cellField({ value, error }: Cell): string {
  if (error) return '#ERROR';
  const plain = plainValue(value) ?? '';
  return typeof plain === 'string' ? textField(plain) : String(plain);
}

const startsLikeFormula = /^\s*[=+\-@＝＋－＠]/;
const negativeNumber = /^-\d+(\.\d+)?$/;

function textField(text: string): string {
  const shown = printableLines(text);
  const inert = startsLikeFormula.test(shown) && !negativeNumber.test(shown) ? `'${shown}` : shown;
  // Some spreadsheets split at semicolons and tabs, where a formula could then begin.
  return /[",;\t\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
