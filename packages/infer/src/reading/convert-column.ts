import type { ColumnDefinition } from '@cubewright/dialects';
import type { DataFileColumnType, DateOrder } from '../basics/data-file-config.ts';
import { isBoolean, type ParsedColumn, parseAnyDate } from './column-kind.ts';
import { type Cell, quoted, type Reading, remembering } from './data-file.ts';
import { type DecimalMark, parseNumber } from './numbers.ts';

export type Value = string | boolean | null;

export interface DataColumn {
  readonly type: DataFileColumnType;
  readonly definition: ColumnDefinition;
  /** What a cell that is not empty is worth. A number or a date is text that the database reads as one. */
  convert(cell: Cell): Value;
  /** The currency, `%` or unit that its numbers were written with. */
  readonly unit?: string | undefined;
}

/** Up to here DuckDB keeps a decimal in 64 bits. */
const EXACT_DIGITS = 18;
const MOST_TEXTS_TO_COMPARE = 10_000;

export function convertColumn(
  column: ParsedColumn,
  { decimal = '.', dates = 'ymd' }: { decimal?: DecimalMark | undefined; dates?: DateOrder | undefined },
  reading: Reading,
): DataColumn {
  const { name, type } = column;
  switch (column.type) {
    case 'number': {
      const values = mapValues(column.parsed, (number) => number[decimal]!);
      const definition = { name, ...numberType(values.values()) };
      const isTidy = ([cell, value]: [Cell, string]): boolean =>
        String(cell).replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') === value;
      const convert = converter(column, [...values].every(isTidy), (cell) => parseNumber(cell)?.[decimal]);
      return { type, convert, definition, unit: unitOf(column, reading) };
    }
    case 'date': {
      const values = mapValues(column.parsed, (date) => date[dates]!);
      const counted = [...values].find(([cell]) => /^\d+([.,]\d+)?$/.test(String(cell)));
      if (counted) {
        const example = `${quoted(counted[0])} is ${counted[1]}`;
        reading.note(
          `The numbers in ${quoted(name)} were read as dates: ${example}. If not, use ${reading.setting('text', name)}.`,
        );
      }
      const hasTimes = [...values.values()].some((moment) => moment.includes(' '));
      const isTidy = [...values].every(([cell, value]) => cell === value);
      const convert = converter(column, isTidy, (cell) => parseAnyDate(cell)?.[dates]);
      return { type, convert, definition: { name, type: hasTimes ? 'timestamp' : 'date' } };
    }
    case 'boolean': {
      const convert = (cell: Cell): Value => (isBoolean(cell) ? /^t/i.test(String(cell)) : null);
      return { type, convert, definition: { name, type: 'boolean' } };
    }
    case 'text':
      noteLookalikes(column, reading);
      return { type, convert: String, definition: { name, type: 'text' } };
  }
}

/** A column that is written as the database would write it needs no parsing, unless a word in it means empty. */
function converter(
  { lines, parsed }: ParsedColumn & { type: 'number' | 'date' },
  isTidy: boolean,
  parse: (cell: Cell) => string | undefined,
): DataColumn['convert'] {
  if (!isTidy) return remembering((cell) => parse(cell) ?? null);
  const words = new Set([...lines.keys()].filter((cell) => !parsed.has(cell)));
  return words.size === 0 ? String : (cell) => (words.has(cell) ? null : String(cell));
}

/** Decimals where they fit, so that sums of money are exact. */
function numberType(numbers: Iterable<string>): Omit<ColumnDefinition, 'name'> {
  let wholeDigits = 0;
  let scale = 0;
  for (const number of numbers) {
    if (number.includes('e')) return { type: 'float' };
    const point = number.indexOf('.');
    wholeDigits = Math.max(wholeDigits, point < 0 ? number.length : point);
    if (point >= 0) scale = Math.max(scale, number.length - point - 1);
  }
  if (wholeDigits + scale > EXACT_DIGITS) return { type: 'float' };
  return scale === 0 ? { type: 'bigint' } : { type: 'decimal', precision: EXACT_DIGITS, scale };
}

function unitOf({ name, lines, parsed }: ParsedColumn & { type: 'number' }, reading: Reading): string | undefined {
  const hasPercentages = [...parsed.values()].some(({ unit }) => unit === '%');
  let first: { cell: Cell; unit: string } | undefined;
  for (const [cell, { unit, '.': value }] of parsed) {
    // A bare 5 among percentages may be 5% or 500%, where a bare amount is in the currency of the others.
    if (unit === '' && (value === '0' || !hasPercentages)) continue;
    first ??= { cell, unit };
    if (unit === first.unit) continue;
    throw reading.mistake(
      `${quoted(cell)} in the column ${quoted(name)} cannot be added to ${quoted(first.cell)} in line ${lines.get(first.cell)}. ` +
        `Give them one unit, or keep the column as text with ${reading.setting('text', name)}.`,
      lines.get(cell),
    );
  }
  if (first) reading.note(`${quoted(name)} was read as numbers with the unit ${first.unit}.`);
  return first?.unit;
}

/** Only the user knows whether `Paris` and `paris.` are one place. */
function noteLookalikes({ name, lines }: ParsedColumn, reading: Reading): void {
  if (lines.size > MOST_TEXTS_TO_COMPARE) return;
  const seen = new Map<string, Cell>();
  for (const [cell, line] of lines) {
    const outline = String(cell)
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.$/g, '');
    const other = seen.get(outline);
    if (other !== undefined && String(other) !== String(cell)) {
      const pair = `${quoted(other)} (line ${lines.get(other)}) and ${quoted(cell)} (line ${line})`;
      reading.note(`${quoted(name)} has both ${pair}. They differ in spelling or case, so they are two members.`);
      return;
    }
    seen.set(outline, cell);
  }
}

function mapValues<From, To>(map: ReadonlyMap<Cell, From>, convert: (value: From) => To): Map<Cell, To> {
  const converted = new Map<Cell, To>();
  for (const [cell, value] of map) converted.set(cell, convert(value));
  return converted;
}
