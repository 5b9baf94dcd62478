import type { ColumnType, Parameter, SqlValue } from '../statement/value.ts';
import { DAY, formatMoment, type Moment, parseMoment, withoutZeroFraction } from './moments.ts';
import { exactNumber, plainDigits } from './numbers.ts';

type Present = NonNullable<SqlValue>;

const BOOLEANS = new Map([
  ...['true', 't', '1'].map((text) => [text, true] as const),
  ...['false', 'f', '0'].map((text) => [text, false] as const),
]);
const TIME = /^(([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?|24:00:00)$/;
export const NOT_FINITE = /^(NaN|-?Infinity)$/;

/** Converts a value for a column of some type. Gives undefined if no value of that type equals it. */
export function toParameter(value: SqlValue, type: ColumnType): Parameter | undefined {
  if (value === null) return null;
  if (value instanceof Date && Number.isNaN(value.getTime())) return undefined;
  switch (type) {
    case 'integer': {
      const number = toNumeral(value);
      return (typeof number === 'number' ? Number.isInteger(number) : !number?.includes('.')) ? number : undefined;
    }
    case 'decimal':
      return toNumeral(value);
    case 'float': {
      if (typeof value === 'number' && Number.isFinite(value)) return value;
      if (NOT_FINITE.test(String(value))) return String(value);
      const number = Number(toNumeral(value));
      return Number.isFinite(number) ? number : undefined;
    }
    case 'boolean':
      return BOOLEANS.get(String(value).trim().toLowerCase());
    case 'date':
    case 'timestamp': {
      if (value === 'infinity' || value === '-infinity') return value;
      const moment = toMoment(value);
      if (!moment || (type === 'date' && (moment.time % DAY !== 0 || moment.finer))) return undefined;
      return formatMoment(moment, type);
    }
    case 'time': {
      const text = value instanceof Date ? value.toISOString().slice(-13, -1) : String(value).trim();
      if (!TIME.test(text)) return undefined;
      return withoutZeroFraction(text.replace(/^\d:/, '0$&').replace(/^\d\d:\d\d$/, '$&:00'));
    }
    default:
      return toText(value);
  }
}

/** The type that a value has when no column gives it one. */
export function ownType(value: Present): 'text' | 'boolean' | 'decimal' | 'float' | 'timestamp' {
  if (value instanceof Date) return 'timestamp';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'boolean';
  return typeof value === 'bigint' ? 'decimal' : 'float';
}

function toNumeral(value: Present): number | string | undefined {
  if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  if (typeof value === 'boolean') return Number(value);
  const digits = plainDigits(String(value).trim());
  if (digits === undefined) return undefined;
  const number = exactNumber(digits);
  return typeof number === 'number' ? number : digits;
}

function toMoment(value: Present): Moment | undefined {
  return value instanceof Date ? { time: value.getTime(), finer: '' } : parseMoment(String(value).trim());
}

function toText(value: Present): string {
  // Half a surrogate pair has no UTF-8 form.
  if (!(value instanceof Date)) return String(value).replace(/\p{Surrogate}/gu, '\ufffd');
  const time = value.getTime();
  return formatMoment({ time, finer: '' }, time % DAY === 0 ? 'date' : 'timestamp');
}
