import type { JsonValue } from '../../api/types.ts';
import type { Sheet } from './sheet.ts';

const STARTS_LIKE_FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** One line of column names, then a record for each row, with unformatted values, as the command writes CSV. */
export function toCsv({ names, rows }: Sheet): string {
  const records = [names.map(field), ...rows.map((row) => row.map(({ value }) => field(value)))];
  // Readers skip a blank line, so a lone empty field is quoted.
  return records.map((fields) => `${fields.join(',') || '""'}\n`).join('');
}

function field(value: JsonValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = value
    .replaceAll('\r\n', '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (control) => (/\s/.test(control) ? ' ' : '\ufffd'));
  const inert = STARTS_LIKE_FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  // Some spreadsheets split at semicolons and tabs, where a formula could then begin.
  return /[",;\t\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
