import type { LocaleSymbols } from './locale-symbols.ts';
import { type Section, scanSections } from './scan.ts';
import { dayOfYear } from './serial-date.ts';

type DateWriter = (date: Date) => string;
type Field = (date: Date, symbols: LocaleSymbols) => string | number;

const twoDigits = (value: number): string => String(value).padStart(2, '0');
const clockHour = (date: Date): number => date.getUTCHours() % 12 || 12;

function marker(morning: string, afternoon: string): Field {
  return (date) => (date.getUTCHours() < 12 ? morning : afternoon);
}

/** Weeks start on Sunday, and week 1 is the one that holds 1 January, its days in December too. */
function weekOfYear(date: Date): number {
  const saturday = new Date(date);
  saturday.setUTCDate(date.getUTCDate() + 6 - date.getUTCDay());
  return Math.ceil(dayOfYear(saturday) / 7);
}

const markers: Readonly<Record<string, Field>> = {
  'AM/PM': marker('AM', 'PM'),
  AMPM: marker('AM', 'PM'),
  'am/pm': marker('am', 'pm'),
  'A/P': marker('A', 'P'),
  'a/p': marker('a', 'p'),
};

const twelveHourFields: Readonly<Record<string, Field>> = {
  h: clockHour,
  hh: (date) => twoDigits(clockHour(date)),
};

const fields: Readonly<Record<string, Field>> = {
  ...markers,
  d: (date) => date.getUTCDate(),
  dd: (date) => twoDigits(date.getUTCDate()),
  ddd: (date, symbols) => symbols.calendarNames().shortDays[date.getUTCDay()]!,
  dddd: (date, symbols) => symbols.calendarNames().days[date.getUTCDay()]!,
  w: (date) => date.getUTCDay() + 1,
  ww: weekOfYear,
  m: (date) => date.getUTCMonth() + 1,
  mm: (date) => twoDigits(date.getUTCMonth() + 1),
  mmm: (date, symbols) => symbols.calendarNames().shortMonths[date.getUTCMonth()]!,
  mmmm: (date, symbols) => symbols.calendarNames().months[date.getUTCMonth()]!,
  q: (date) => Math.floor(date.getUTCMonth() / 3) + 1,
  y: dayOfYear,
  yy: (date) => twoDigits(Math.abs(date.getUTCFullYear()) % 100),
  yyyy: (date) => date.getUTCFullYear(),
  h: (date) => date.getUTCHours(),
  hh: (date) => twoDigits(date.getUTCHours()),
  n: (date) => date.getUTCMinutes(),
  nn: (date) => twoDigits(date.getUTCMinutes()),
  s: (date) => date.getUTCSeconds(),
  ss: (date) => twoDigits(date.getUTCSeconds()),
  '/': (_, symbols) => symbols.dateSeparator(),
  ':': (_, symbols) => symbols.timeSeparator(),
};

const ABBREVIATIONS: Readonly<Record<string, string>> = {
  ddddd: 'm/d/yy',
  dddddd: 'mmmm dd, yyyy',
  ttttt: 'h:nn:ss',
};

/** Whether a section is made of date codes and punctuation alone, with no stray word or digit placeholder. */
export function isDatePattern(section: Section): boolean {
  return section.every(({ kind, text }) => kind !== 'bare' || text === 'T' || !/[A-Za-z0#%]/.test(text));
}

/** Compiles a section that was scanned for date codes. Dates are wall-clock values held as UTC. */
export function dateWriter(section: Section, symbols: LocaleSymbols): DateWriter {
  const codes = section.filter(({ kind, text }) => kind === 'code' && text !== '/' && text !== ':');
  const isTwelveHour = codes.some(({ text }) => text in markers);
  const minutes = new Set(
    codes.filter(({ text }, index) => isMinutes(text, codes[index - 1]?.text, codes[index + 1]?.text)),
  );

  const parts = section.map((token): Field => {
    if (token.kind !== 'code') return () => token.text;
    const code = minutes.has(token) ? token.text.replaceAll('m', 'n') : token.text;
    if (code === 'C') return dateAndTime(symbols);
    if (code in ABBREVIATIONS) return patternWriter(ABBREVIATIONS[code]!, symbols);
    return (isTwelveHour && twelveHourFields[code]) || (fields[code] ?? fields[code.toLowerCase()]!);
  });
  return (date) => parts.map((part) => part(date, symbols)).join('');
}

/** `m` and `mm` are the month, except after hours or before seconds. */
function isMinutes(code: string, previous = '', next = ''): boolean {
  return /^mm?$/.test(code) && (/^h/i.test(previous) || next.startsWith('s'));
}

export function patternWriter(pattern: string, symbols: LocaleSymbols): DateWriter {
  return dateWriter(scanSections(pattern, 'date')[0], symbols);
}

function dateAndTime(symbols: LocaleSymbols): DateWriter {
  const day = patternWriter('ddddd', symbols);
  const moment = patternWriter('ddddd ttttt', symbols);
  return (date) => (date.getUTCHours() + date.getUTCMinutes() + date.getUTCSeconds() === 0 ? day(date) : moment(date));
}
