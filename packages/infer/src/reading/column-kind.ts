import type { DataFileColumnType } from '../basics/data-file-config.ts';
import { namesAmount, namesCode, namesDate } from './column-names.ts';
import { type Cell, quoted, type Reading } from './data-file.ts';
import { parseDate, parseNumberAsDate, type WrittenDate } from './dates.ts';
import { meansEmpty, parseNumber, type WrittenNumber } from './numbers.ts';

export interface RawColumn {
  readonly name: string;
  /** Each different cell that is not empty, with the first line that has it. Of very many, one stands for all like it. */
  readonly lines: ReadonlyMap<Cell, number>;
  /** The share of the cells, of those that are not empty, that pass a test. */
  shareOf(test: (cell: Cell) => boolean): number;
}

/** A column whose kind is settled, though not yet its decimal mark or the order of its dates. */
export type ParsedColumn = RawColumn &
  (
    | { readonly type: 'text' | 'boolean' }
    | { readonly type: 'number'; readonly parsed: ReadonlyMap<Cell, WrittenNumber> }
    | { readonly type: 'date'; readonly parsed: ReadonlyMap<Cell, WrittenDate> }
  );

/** A column of which this much is numbers or dates was meant to be all so. */
const MEANT_SHARE = 0.75;
const CELLS_TO_TRY = 200;

export function parseColumn(column: RawColumn, given: DataFileColumnType | undefined, reading: Reading): ParsedColumn {
  const type = given ?? guessType(column, reading);
  if (type === 'number')
    return { ...column, type, parsed: parseAll(column, 'a number', numberParser(column), reading) };
  if (type === 'date') return { ...column, type, parsed: parseAll(column, 'a date', parseAnyDate, reading) };
  if (type === 'boolean') parseAll(column, 'true or false', (cell) => isBoolean(cell) || undefined, reading);
  return { ...column, type };
}

/** What a column may turn out to be, besides text. */
export interface PossibleKinds {
  readonly number: boolean;
  readonly date: boolean;
}

/** What `parseColumn` may still make of a column that starts with these cells. */
export function possibleKinds(
  name: string,
  first: readonly Cell[],
  given: DataFileColumnType | undefined,
): PossibleKinds {
  if (given !== undefined) return { number: given === 'number', date: given === 'date' };
  const cells = first.filter((cell) => !meansEmpty(cell));
  if (namesCode(name) && !namesDate(name)) return { number: cells.every(isPlainInteger), date: false };
  return { number: hasAtStart(cells, parseNumber), date: hasAtStart(cells, dateParser(name)) };
}

function hasAtStart(cells: readonly Cell[], parse: (cell: Cell) => unknown): boolean {
  return cells.slice(0, CELLS_TO_TRY).some(parse);
}

function dateParser(name: string): (cell: Cell) => WrittenDate | undefined {
  return namesDate(name) ? parseAnyDate : parseDate;
}

function guessType(column: RawColumn, reading: Reading): DataFileColumnType {
  const { name, lines } = column;
  const cells = [...lines.keys()].filter((cell) => !meansEmpty(cell));
  if (cells.length === 0) return 'text';
  if (cells.every(isBoolean)) return 'boolean';

  const shareOf = (parse: (cell: Cell) => unknown): number => {
    if (!hasAtStart(cells, parse)) return 0;
    return (
      column.shareOf((cell) => !meansEmpty(cell) && Boolean(parse(cell))) / column.shareOf((cell) => !meansEmpty(cell))
    );
  };
  const keptAsText = (reason: string, cell: Cell): 'text' => {
    reading.note(`${quoted(name)} is text, as line ${lines.get(cell)} has ${quoted(cell)}, ${reason}.`);
    return 'text';
  };

  if (namesCode(name) && !namesDate(name)) return cells.every(isPlainInteger) ? 'number' : 'text';
  const dateShare = shareOf(dateParser(name));
  if (dateShare >= MEANT_SHARE && (dateShare === 1 || !namesCode(name))) return 'date';

  const numberShare = shareOf(parseNumber);
  if (numberShare < (namesAmount(name) ? 0.5 : MEANT_SHARE)) {
    const stranger = namesDate(name) && /\d/.test(String(cells[0])) && cells.find((cell) => !parseAnyDate(cell));
    return stranger ? keptAsText('which is no date in a known spelling', stranger) : 'text';
  }
  const isAmount = namesAmount(name) || cells.some((cell) => /^-?\d+[.,]\d+$/.test(String(cell)));
  if (isAmount) return 'number';

  const code = cells.find((cell) => /^(0\d+|\d{16,})$/.test(String(cell)));
  if (code !== undefined) return keptAsText('whose digits a number would not keep', code);
  if (numberShare < 1) return keptAsText('which is no number', cells.find((cell) => !parseNumber(cell))!);
  // `12 Main` and `3 Mill` are no more measures than `2 days` and `3 weeks` are.
  const units = new Set(cells.map((cell) => parseNumber(cell)!.unit));
  return units.size > 1 && [...units].some((unit) => /^\p{L}+\.?$/u.test(unit)) ? 'text' : 'number';
}

/** A code that is read as a number must lose nothing by it. */
function numberParser({ name }: RawColumn): (cell: Cell) => WrittenNumber | undefined {
  return namesCode(name) ? (cell) => (/^0\d/.test(String(cell)) ? undefined : parseNumber(cell)) : parseNumber;
}

function parseAll<Value>(
  { name, lines }: RawColumn,
  what: string,
  parse: (cell: Cell) => Value | undefined,
  reading: Reading,
): Map<Cell, Value> {
  const parsed = new Map<Cell, Value>();
  const empty: string[] = [];
  for (const [cell, line] of lines) {
    const value = parse(cell);
    if (value !== undefined) parsed.set(cell, value);
    else if (meansEmpty(cell)) empty.push(`${quoted(cell)} (line ${line})`);
    else {
      throw reading.mistake(
        `${quoted(cell)} in the column ${quoted(name)} is not ${what}. Mend it, read it as empty with ` +
          `${reading.setting('empty', String(cell))}, or keep the column as text with ${reading.setting('text', name)}.`,
        line,
      );
    }
  }
  if (empty.length > 0) reading.note(`Read as empty in ${quoted(name)}: ${empty.join(', ')}.`);
  return parsed;
}

export function parseAnyDate(cell: Cell): WrittenDate | undefined {
  return parseDate(cell) ?? parseNumberAsDate(cell);
}

export function isBoolean(cell: Cell): boolean {
  return /^(true|false)$/i.test(String(cell));
}

function isPlainInteger(cell: Cell): boolean {
  return /^(0|-?[1-9]\d{0,14})(\.0)?$/.test(String(cell));
}
