/**
 * No driver says how wide a column is, and in some databases any column holds anything. So a column's type in the copy
 * is chosen from the values that came: 1.5 and 120 make a DECIMAL(4, 1), and a date of 0000-00-00 leaves it out.
 *
 * Until then each value waits in one of two plain columns: as a double where that is exact, and else as its text.
 */
import type { ColumnType, SqlValue } from '@cubewright/dialects';
import { plainDigits } from '@cubewright/dialects/internal';
import { DAY_MILLISECONDS } from '../../calendar/periods.ts';
import type { Tally, Traits } from '../contents/manifest.ts';

/** A double holds any numeral with this many digits. */
const SAFE_DIGITS = 15;
const MAX_DIGITS = 38;
const [INTEGER_END, BIGINT_END] = [2 ** 31, 2 ** 63];

/** The dates and times that come as text, and that DuckDB gives back as the same text. */
const TIME = '([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,6})?';
const TIME_OF_DAY = new RegExp(`^${TIME}$`);
const MOMENT = new RegExp(`^(-?infinity|(?!0000)\\d{4}-(?!00)\\d\\d-(?!00)\\d\\d ${TIME})$`);

/** The values of some rows, in the two forms. A form that no value takes is absent. */
export interface Staged {
  readonly numbers: readonly (number | null)[] | undefined;
  readonly texts: readonly (string | null)[] | undefined;
}

/** A column's type in the copy. */
export interface Storage {
  readonly kind: Traits['storage'];
  readonly typeName: string;
  /** The SQL that makes a value of the type from the column of doubles. */
  fromNumber(column: string): string;
}

export function emptyTally(): Tally {
  const kinds = { hasNumbers: false, hasTexts: false, hasBooleans: false, hasDates: false, hasTimesOfDay: false };
  return { ...kinds, largest: 0, scale: 0, hasStrays: false };
}

/** Counts some values into a tally, and gives them in the forms in which they wait. */
export function stageValues(values: readonly SqlValue[], type: ColumnType, tally: Tally): Staged {
  let [numbers, texts, others] = [0, 0, 0];
  let power = powerFor(tally);
  for (const value of values) {
    if (typeof value === 'number') {
      numbers++;
      if (type === 'float' || (Math.abs(value) <= tally.largest && Math.round(value * power) / power === value))
        continue;
      countNumber(value, tally);
      power = powerFor(tally);
    } else if (typeof value === 'string') {
      texts++;
      countText(value, type, tally);
    } else if (value !== null) {
      others++;
      if (typeof value === 'bigint') countNumeral(String(value), tally);
      else if (typeof value === 'boolean') tally.hasBooleans = true;
      else countDate(value, tally);
    }
  }
  tally.hasNumbers ||= numbers > 0;

  // Nearly always the values are in one of the forms already.
  if (texts + others === 0)
    return { numbers: numbers > 0 ? (values as Staged['numbers']) : undefined, texts: undefined };
  if (numbers + others === 0) return { numbers: undefined, texts: values as Staged['texts'] };
  const isText = (value: SqlValue): boolean => typeof value === 'string' || typeof value === 'bigint';
  const isNumber = (value: SqlValue): boolean => value !== null && !isText(value);
  return {
    numbers: values.some(isNumber) ? values.map((value) => (isNumber(value) ? Number(value) : null)) : undefined,
    texts: values.some(isText) ? values.map((value) => (isText(value) ? String(value) : null)) : undefined,
  };
}

/** Undefined if no type of DuckDB holds all the values as the source has them. */
export function storageOf(type: ColumnType, tally: Tally, isSingle: boolean): Storage | undefined {
  const { hasNumbers, hasTexts, hasBooleans, hasDates } = tally;
  if (tally.hasStrays || [hasNumbers, hasTexts, hasBooleans, hasDates].filter(Boolean).length > 1) return undefined;
  switch (type) {
    case 'integer':
    case 'decimal':
      return exactNumbers(tally);
    case 'float':
      return hasTexts ? undefined : isSingle ? plain('single', 'float') : plain('double', 'double');
    case 'boolean':
      return hasNumbers || hasTexts ? undefined : plain('boolean', 'boolean');
    case 'time':
      return hasNumbers ? undefined : plain('moment', 'time');
    case 'date':
    case 'timestamp': {
      const typeName = type === 'date' && !tally.hasTimesOfDay ? 'date' : 'timestamp';
      const fromNumber = (column: string): string => `cast(epoch_ms(cast(${column} as bigint)) as ${typeName})`;
      return hasNumbers || hasTexts ? undefined : { kind: 'moment', typeName, fromNumber };
    }
    default:
      // SQLite's expressions have no type, and each value keeps its own.
      if (!hasNumbers) return plain('text', 'varchar');
      if (tally.scale === 0) return exactNumbers(tally);
      return tally.largest <= Number.MAX_SAFE_INTEGER ? plain('double', 'double') : undefined;
  }
}

function exactNumbers({ largest, scale }: Tally): Storage | undefined {
  if (scale === 0 && largest < BIGINT_END) return plain('integer', largest < INTEGER_END ? 'integer' : 'bigint');
  // A long numeral may have been rounded down to its double.
  const digits = String(BigInt(Math.ceil(Math.min(largest, 1e40) * (1 + 1e-15)))).length + scale;
  if (digits > MAX_DIGITS) return undefined;
  const typeName = `decimal(${digits}, ${scale})`;
  // A double that is scaled up past its digits is no longer the numeral that it stood for.
  const fromNumber = (column: string): string =>
    `cast(${digits <= SAFE_DIGITS ? column : `cast(${column} as varchar)`} as ${typeName})`;
  return { kind: scale === 0 ? 'integer' : 'decimal', typeName, fromNumber };
}

function plain(kind: Storage['kind'], typeName: string): Storage {
  return { kind, typeName, fromNumber: (column) => `cast(${column} as ${typeName})` };
}

/** What makes whole numbers of all the values so far. Beyond 1e22 a power of ten is not exact, and NaN fails every test. */
function powerFor({ scale }: Tally): number {
  return scale <= 22 ? 10 ** scale : Number.NaN;
}

function countNumber(number: number, tally: Tally): void {
  if (Number.isInteger(number)) tally.largest = Math.max(tally.largest, Math.abs(number));
  else countNumeral(String(number), tally);
}

function countNumeral(text: string, tally: Tally): void {
  const digits = plainDigits(text);
  tally.hasNumbers = true;
  if (digits === undefined) {
    tally.hasStrays = true;
    return;
  }
  tally.largest = Math.max(tally.largest, Math.min(Math.abs(Number(digits)), Number.MAX_VALUE));
  tally.scale = Math.max(tally.scale, digits.split('.')[1]?.length ?? 0);
}

function countText(text: string, type: ColumnType, tally: Tally): void {
  if (type === 'integer' || type === 'decimal') countNumeral(text, tally);
  else if (type === 'time') tally.hasStrays ||= !TIME_OF_DAY.test(text);
  else if (type !== 'date' && type !== 'timestamp') tally.hasTexts = true;
  else if (MOMENT.test(text)) tally.hasTimesOfDay ||= text.includes(':');
  else tally.hasStrays = true;
}

function countDate(date: Date, tally: Tally): void {
  tally.hasDates = true;
  tally.hasStrays ||= Number.isNaN(date.getTime());
  tally.hasTimesOfDay ||= date.getTime() % DAY_MILLISECONDS !== 0;
}
