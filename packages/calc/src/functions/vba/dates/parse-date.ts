import type { CellValue } from '@cubewright/udf-sdk';
import { localeSymbols } from '../../../format/locale-symbols.ts';
import { dateOfSerial } from '../../../format/serial-date.ts';
import { BadArgument } from '../bad-argument.ts';
import { HOUR, MINUTE, midnightOf, SECOND } from './calendar.ts';

/** No date is longer, and the patterns need not wade through a text that is. */
const MAX_LENGTH = 100;

const TIME = /(?:^|,?\s+(?:at\s+)?|T)(\d\d?):(\d\d?)(?::(\d\d?(?:\.\d+)?))?\s*(?:([AP])M)?\s*(?:Z|UTC)?$/i;

const DAYS: readonly RegExp[] = [
  /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)$/,
  /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d\d|\d{4})$/,
  /^(?:[a-z]+day,\s*)?(?<month>[a-z]+)\.?\s+(?<day>\d\d?)(?:,\s*|\s+)(?<year>\d\d|\d{4})$/i,
  /^(?<day>\d\d?)[-\s]+(?<month>[a-z]+)\.?[-,\s]+(?<year>\d\d|\d{4})$/i,
];

/** An argument as a date. A number is a spreadsheet's serial number. */
export function dateOf(parameter: string, value: NonNullable<CellValue>): Date {
  if (value instanceof Date) return value;
  const date = typeof value === 'number' ? dateOfSerial(value) : parseDate(String(value));
  if (date === undefined) throw new BadArgument(parameter, 'a date such as "2024-03-09" or "Mar 9, 2024"', value);
  return date;
}

/** Reads an English or ISO date, a time, or both. A time alone falls on 1 January 1970. */
export function parseDate(text: string): Date | undefined {
  const trimmed = text.trim();
  if (trimmed.length > MAX_LENGTH) return undefined;
  const time = TIME.exec(trimmed);
  if (time === null) return parseDay(trimmed);

  const day = time.index === 0 ? new Date(0) : parseDay(trimmed.slice(0, time.index));
  const sinceMidnight = millisecondsOf(time);
  return day && sinceMidnight !== undefined ? new Date(day.getTime() + sinceMidnight) : undefined;
}

function millisecondsOf([, hour, minute, second = '0', half]: RegExpExecArray): number | undefined {
  if (Number(hour) > (half ? 12 : 23) || Number(minute) >= 60 || Number(second) >= 60) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : Number(hour);
  return hours * HOUR + Number(minute) * MINUTE + Math.round(Number(second) * SECOND);
}

function parseDay(text: string): Date | undefined {
  const fields = DAYS.map((pattern) => pattern.exec(text)?.groups).find((groups) => groups !== undefined);
  if (fields === undefined) return undefined;
  const month = monthOf(fields.month!);
  const date = midnightOf(yearOf(fields.year!), month, Number(fields.day));
  // A day or a month that does not exist has rolled over.
  return date.getUTCMonth() + 1 === month ? date : undefined;
}

/** 0 for a word that is no month's name, nor its first three letters or more. */
function monthOf(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  const { months } = localeSymbols('en-US').calendarNames();
  return months.findIndex((name) => text.length >= 3 && name.toLowerCase().startsWith(text.toLowerCase())) + 1;
}

/** Two digits are a year from 1930 to 2029. */
function yearOf(text: string): number {
  const year = Number(text);
  return text.length > 2 ? year : year + (year < 30 ? 2000 : 1900);
}
