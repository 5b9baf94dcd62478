import type { Value } from '../answers/answer.ts';

/** Sums that are added up in another order differ by this much. */
export const DEFAULT_TOLERANCE = 1e-9;

const JAVA_DATE = /^\w{3} (\w{3} \d\d) (\d\d:\d\d:\d\d) \S+ (\d{4})$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d(?:\.\d+)?))?Z?$/;

/** XMLA loses types: Mondrian sends a date as text, and a text of digits as a number. So either side's type decides. */
export function sameValue(before: Value, after: Value, tolerance: number): boolean {
  if (before === null || after === null) return before === after;
  if (isDate(before) || isDate(after)) return timeOf(before) === timeOf(after);
  if (isNumber(before) || isNumber(after)) return sameNumber(textOf(before), textOf(after), tolerance);
  return textOf(before) === textOf(after);
}

/** A text that is equal for equal values, and nearly always for those within the tolerance. Rows are sorted by it. */
export function sortKey(value: Value): string {
  if (value === null) return '';
  const text = textOf(value);
  const time = timeOf(value);
  if (!Number.isNaN(time)) return `d${time}`;
  return text.trim() !== '' && Number.isFinite(Number(text)) ? `n${Number(text).toPrecision(12)}` : `t${text}`;
}

function sameNumber(before: string, after: string, tolerance: number): boolean {
  if (before === after) return true;
  if (before.trim() === '' || after.trim() === '') return false;
  const [left, right] = [Number(before), Number(after)];
  // A count that is one off is wrong, however large it is.
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right) && tolerance <= DEFAULT_TOLERANCE)
    return left === right;
  return Number.isFinite(left) && Math.abs(left - right) <= tolerance * Math.max(1, Math.abs(left));
}

function timeOf(value: NonNullable<Value>): number {
  const text = textOf(value);
  const java = JAVA_DATE.exec(text);
  if (java) return Date.parse(`${java[1]} ${java[3]} ${java[2]} UTC`);
  const iso = ISO_DATE.exec(text);
  return iso ? Date.parse(`${iso[1]}T${iso[2] ?? '00:00:00'}Z`) : Number.NaN;
}

function textOf(value: NonNullable<Value>): string {
  if (typeof value !== 'object') return String(value);
  return 'date' in value ? value.date : value.number;
}

function isDate(value: NonNullable<Value>): boolean {
  return typeof value === 'object' && 'date' in value;
}

function isNumber(value: NonNullable<Value>): boolean {
  return typeof value === 'number' || (typeof value === 'object' && 'number' in value);
}
