import type { DateOrder } from '../basics/data-file-config.ts';
import type { Cell } from './data-file.ts';
import { plainCharacters } from './numbers.ts';

/** The moment that a cell is in each order of its parts, as ISO text. At least one is given. */
export type WrittenDate = Readonly<Record<DateOrder, string | undefined>>;

const TIME =
  /(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const ISO_MOMENT = /^[1-9]\d{3}-\d\d-\d\d[T ](?!00:00:00)(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl'];
/** Two digits below this are a year of the 2000s. */
const CENTURY_PIVOT = 50;
const DAY = 86_400_000;

/** Whether it is a day and a time after midnight, as most programs write them. A large file has millions of these. */
export function isIsoMoment(cell: Cell): cell is `${string}:${string}` {
  return typeof cell === 'string' && ISO_MOMENT.test(cell) && isRealDay(cell);
}

export function parseDate(cell: Cell): WrittenDate | undefined {
  if (isIsoMoment(cell)) return inEveryOrder(cell.slice(0, 10), ` ${cell.slice(11, 19)}`);
  if (typeof cell === 'number' || cell.length > 50 || !/\d/.test(plainCharacters(cell))) return undefined;
  const text = plainCharacters(cell).replace(WEEKDAY, '');
  const clock = TIME.exec(text);
  const time = clock ? timeOf(clock) : '';
  const day = text.slice(0, clock?.index);
  if (time === undefined) return undefined;

  const [, first = '', , second = '', third = ''] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})\.?$/.exec(day) ?? [];
  if (first === '') return inEveryOrder(plainDay(day), time);
  const dmy = isoDay(third, second, first);
  const mdy = isoDay(third, first, second);
  const ymd = first.length === 2 && third.length === 2 ? isoDay(first, second, third) : undefined;
  return (dmy ?? mdy ?? ymd) ? { dmy: dmy && dmy + time, mdy: mdy && mdy + time, ymd: ymd && ymd + time } : undefined;
}

/** For a column whose name says that it holds dates: `20240131`, or a spreadsheet's count of days. */
export function parseNumberAsDate(cell: Cell): WrittenDate | undefined {
  const [, year, month = '', day = ''] = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(String(cell)) ?? [];
  if (year) return inEveryOrder(isoDay(year, month, day), '');
  if (!/^[1-6]\d{4}([.,]\d+)?$/.test(String(cell))) return undefined;
  const seconds = Math.round((Number(String(cell).replace(',', '.')) * DAY) / 1000);
  const moment = new Date(Date.UTC(1899, 11, 30) + seconds * 1000).toISOString();
  return inEveryOrder(moment.slice(0, 10), seconds % 86_400 === 0 ? '' : ` ${moment.slice(11, 19)}`);
}

/** A day that can be read in only one way: its year comes first, or its month has a name. A month is its first day. */
function plainDay(text: string): string | undefined {
  const yearFirst = /^(\d{4})(?:[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)[.日일]?|-(\d\d))$/.exec(text);
  if (yearFirst) return isoDay(yearFirst[1]!, yearFirst[2] ?? yearFirst[4]!, yearFirst[3] ?? '1');

  const parts = text.replace(/(?<=\d)(st|nd|rd|th|er)\b| (de|of)(?= )/gi, '').match(/\p{L}+|\d+/gu) ?? [];
  const numbers = parts.filter((part) => /\d/.test(part));
  const names = parts.filter((part) => !/\d/.test(part));
  const month = names.length === 1 ? monthNumber(names[0]!)?.toString() : undefined;
  const [first = '', second, third] = numbers;
  if (month === undefined || third !== undefined) return undefined;
  if (first.length === 4) return isoDay(first, month, second ?? '1');
  return second === undefined ? undefined : isoDay(second, month, first);
}

let monthNumbers: Map<string, number> | undefined;

/** From 1, for a month's name or its abbreviation. */
export function monthNumber(name: string): number | undefined {
  monthNumbers ??= new Map(
    LANGUAGES.flatMap((language) =>
      (['long', 'short'] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
        const nameOf = (index: number): string => format.format(Date.UTC(2000, index)).toLowerCase().replace('.', '');
        return Array.from({ length: 12 }, (_, index) => [nameOf(index), index + 1] as const);
      }),
    ),
  );
  return monthNumbers.get(name.toLowerCase());
}

function inEveryOrder(day: string | undefined, time: string): WrittenDate | undefined {
  return day === undefined ? undefined : { dmy: day + time, mdy: day + time, ymd: day + time };
}

function isoDay(year: string, month: string, day: string): string | undefined {
  const century = year.length !== 2 ? '' : Number(year) < CENTURY_PIVOT ? '20' : '19';
  const iso = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return /^[1-9]\d{3}-\d\d-\d\d$/.test(iso) && isRealDay(iso) ? iso : undefined;
}

function isRealDay(iso: string): boolean {
  const [month, day] = [Number(iso.slice(5, 7)), Number(iso.slice(8, 10))];
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || new Date(Date.UTC(Number(iso.slice(0, 4)), month - 1, day)).getUTCDate() === day;
}

/** The clock as it is written. A time zone is not applied, so that a row stays on the day that its file shows. */
function timeOf([, hours, minutes, seconds = '00', fraction = '', half]: RegExpExecArray): string | undefined {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const time = ` ${String(hour).padStart(2, '0')}:${minutes}:${seconds}${fraction.replace(',', '.').slice(0, 7)}`;
  return /^ 00:00:00(\.0+)?$/.test(time) ? '' : time;
}
