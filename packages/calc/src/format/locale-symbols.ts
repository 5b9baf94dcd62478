import { currencyOf } from './currencies.ts';
import { escapeText } from './scan.ts';

interface CalendarNames {
  /** From Sunday. */
  readonly days: readonly string[];
  readonly shortDays: readonly string[];
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
}

/** What a locale adds to a format. The parts for dates are costly to look up, so they wait until a date is written. */
export interface LocaleSymbols {
  readonly point: string;
  readonly group: string;
  readonly currency: string;
  readonly currencyPattern: string;
  dateSeparator(): string;
  timeSeparator(): string;
  /** The short date with the time, as a format string. */
  dateTimePattern(): string;
  calendarNames(): CalendarNames;
}

const days = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const months = 'January February March April May June July August September October November December'.split(' ');
const abbreviate = (name: string): string => name.slice(0, 3);
const englishNames = { days, months, shortDays: days.map(abbreviate), shortMonths: months.map(abbreviate) };

const unitedStates: LocaleSymbols = {
  point: '.',
  group: ',',
  currency: '$',
  currencyPattern: '$#,##0.00',
  dateSeparator: () => '/',
  timeSeparator: () => ':',
  dateTimePattern: () => 'm/d/yy, h:nn:ss AM/PM',
  calendarNames: () => englishNames,
};

/** Tags come from clients, so the memo is bounded. */
const MEMO_LIMIT = 256;
const memo = new Map<string, LocaleSymbols>();

export function localeSymbols(tag: string): LocaleSymbols {
  if (tag === 'en-US') return unitedStates;
  let symbols = memo.get(tag);
  if (!symbols) {
    const locale = supportedLocale(tag);
    symbols = locale ? symbolsFromIntl(locale) : unitedStates;
    if (memo.size >= MEMO_LIMIT) memo.clear();
    memo.set(tag, symbols);
  }
  return symbols;
}

/**
 * A locale that writes numbers as `tag` does, and amounts in the currency of `home`: for `de-DE` and `en-US` it is
 * `de-DE-u-cu-usd`, which writes 1.234,50 $. An amount does not change its currency with its reader.
 */
export function withCurrencyOf(tag: string, home: string): string {
  const [own, wanted] = [tag, home].map((each) => currencyIn(supportedLocale(each)) ?? 'USD');
  if (own === wanted) return tag;
  return `${supportedLocale(tag)?.baseName ?? 'en-US'}-u-cu-${wanted!.toLowerCase()}`;
}

/** The one that the locale names, or else that of its region. */
function currencyIn(locale: Intl.Locale | undefined): string | undefined {
  const named = /-u-(?:[^-]{2,}-)*?cu-([a-z]{3})(?:-|$)/.exec(String(locale))?.[1];
  return named?.toUpperCase() ?? (locale?.region === undefined ? undefined : currencyOf(locale.region));
}

function supportedLocale(tag: string): Intl.Locale | undefined {
  try {
    const [supported] = Intl.NumberFormat.supportedLocalesOf(tag.replaceAll('_', '-'));
    return supported ? new Intl.Locale(supported, { numberingSystem: 'latn', calendar: 'gregory' }) : undefined;
  } catch {
    // A malformed tag is one more unknown locale.
    return undefined;
  }
}

function symbolsFromIntl(locale: Intl.Locale): LocaleSymbols {
  const number = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const currency = currencyIn(locale);
  const money = new Intl.NumberFormat(locale, {
    style: 'currency',
    currency: currency ?? 'USD',
    currencyDisplay: currency ? 'symbol' : 'narrowSymbol',
  }).formatToParts(1);

  return {
    point: partOf(number, 'decimal') ?? '.',
    group: partOf(number, 'group') ?? ',',
    currency: partOf(money, 'currency') ?? '$',
    currencyPattern: money.map(currencyCode).join(''),
    dateSeparator: once(() => separator(locale, { year: 'numeric', month: 'numeric', day: 'numeric' }) ?? '/'),
    timeSeparator: once(() => separator(locale, { timeStyle: 'medium', hourCycle: 'h23' }) ?? ':'),
    dateTimePattern: once(() => dateTimePattern(locale)),
    calendarNames: once(() => calendarNames(locale)),
  };
}

function currencyCode({ type, value }: Intl.NumberFormatPart): string {
  if (type === 'integer') return '#,##0';
  if (type === 'decimal') return '.';
  return type === 'fraction' ? value : escapeText(value);
}

/** Every field has one digit, so the locale's padding shows. */
const probeDate = Date.UTC(2003, 3, 5, 6, 7, 8);

function dateFormat(locale: Intl.Locale, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
}

function separator(locale: Intl.Locale, options: Intl.DateTimeFormatOptions): string | undefined {
  const between = /\d(\D+)\d/.exec(dateFormat(locale, options).format(probeDate))?.[1];
  return between?.match(/\p{P}/u)?.[0];
}

function dateTimePattern(locale: Intl.Locale): string {
  const letters: Partial<Record<string, string>> = {
    year: 'y',
    month: 'm',
    day: 'd',
    hour: 'h',
    minute: 'n',
    second: 's',
  };
  return dateFormat(locale, { dateStyle: 'short', timeStyle: 'medium' })
    .formatToParts(probeDate)
    .map(({ type, value }) =>
      type === 'dayPeriod' ? 'AM/PM' : (letters[type]?.repeat(value.length) ?? escapeText(value)),
    )
    .join('');
}

function calendarNames(locale: Intl.Locale): CalendarNames {
  // 1 January 2006 was a Sunday.
  const week = days.map((_, day) => Date.UTC(2006, 0, day + 1));
  const year = months.map((_, month) => Date.UTC(2006, month, 1));

  // Many languages spell a name differently inside a date and alone.
  const names = (dates: number[], field: 'weekday' | 'month', width: 'long' | 'short'): string[] => {
    const inDate = dateFormat(locale, { day: 'numeric', month: 'long', [field]: width });
    return dates.map((date) => {
      const name = partOf(inDate.formatToParts(date), field);
      return name && /\p{L}/u.test(name) ? name : dateFormat(locale, { [field]: width }).format(date);
    });
  };
  return {
    days: names(week, 'weekday', 'long'),
    shortDays: names(week, 'weekday', 'short'),
    months: names(year, 'month', 'long'),
    shortMonths: names(year, 'month', 'short'),
  };
}

function partOf(parts: readonly { type: string; value: string }[], type: string): string | undefined {
  return parts.find((part) => part.type === type)?.value;
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}
