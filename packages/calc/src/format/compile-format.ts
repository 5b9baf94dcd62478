import { dateWriter, isDatePattern, patternWriter } from './date-writer.ts';
import { type LocaleSymbols, localeSymbols } from './locale-symbols.ts';
import { namedFormat } from './named-formats.ts';
import { numberSection } from './number-section.ts';
import { type NumberWriter, numberWriter } from './number-writer.ts';
import { kindOf, type Section, scanSections } from './scan.ts';
import { dateOfSerial, serialOfDate } from './serial-date.ts';

/** A format string, ready to be applied to any number of values. */
export interface CompiledFormat {
  readonly source: string;
  format(value: number | string | boolean | Date | null): string;
  /** Writes every digit of an integer that a double cannot hold. */
  readonly formatInteger?: (integer: bigint) => string;
}

interface Writers {
  readonly number: NumberWriter;
  readonly date: (value: Date) => string;
  readonly text: (value: string) => string;
}

/**
 * Compiles a format string such as `#,##0.00;(#,##0.00)`, `Currency` or `yyyy-mm-dd`. Every string is a valid format.
 * The locale is a BCP 47 tag; one that is unknown formats as `en-US`.
 */
export function compileFormat(formatString: string, locale: string): CompiledFormat {
  const symbols = localeSymbols(locale);
  const pattern = namedFormat(formatString, symbols) ?? formatString;
  const sections = scanSections(pattern, 'number');
  const { number, date, text } = writersOf(pattern, sections, symbols);
  const nullSection = sections[3];
  const nullText = nullSection?.length ? numberSection(nullSection, symbols).write(0) : '';

  return {
    source: formatString,
    format(value: number | string | boolean | Date | null): string {
      if (typeof value === 'number') return number(value);
      if (value === null) return nullText;
      if (typeof value === 'string') return text(value);
      if (typeof value === 'boolean') return String(value);
      return Number.isNaN(value.getTime()) ? nullText : date(value);
    },
    formatInteger: (integer) => number(Number(integer), String(integer).replace('-', '')),
  };
}

function writersOf(pattern: string, sections: readonly Section[], symbols: LocaleSymbols): Writers {
  const kind = kindOf(pattern);
  if (kind === 'text') return caseWriters(scanSections(pattern, 'text')[0], symbols);

  const number = numberWriter(sections, symbols);
  const text = (value: string): string => value;
  if (pattern === '') return { number, text, date: (value) => writeGeneralDate(value, symbols) };
  if (kind === 'number') return { number, text, date: (value) => number(serialOfDate(value)) };

  const [section] = scanSections(pattern, 'date');
  const date = dateWriter(section, symbols);
  // `CHF 0.00` and `up;down` hold date letters by accident: only a plain date pattern turns a number into a date.
  return { number: isDatePattern(section) ? serialWriter(date, symbols) : number, text, date };
}

/** Writes a number as the date whose serial number it is, or as a number if there is no such date. */
function serialWriter(writeDate: Writers['date'], symbols: LocaleSymbols): Writers['number'] {
  return (value) => {
    const date = dateOfSerial(value);
    return date ? writeDate(date) : numberWriter([], symbols)(value);
  };
}

/** `>` and `<` stand for the value in upper and in lower case. */
function caseWriters(section: Section, symbols: LocaleSymbols): Writers {
  const general = numberWriter([], symbols);
  const text = (value: string): string =>
    section
      .map((token) => {
        if (token.kind !== 'code') return token.text;
        return token.text === '>' ? value.toUpperCase() : value.toLowerCase();
      })
      .join('');
  return {
    text,
    number: (value, digits) => text(general(value, digits)),
    date: (value) => text(writeGeneralDate(value, symbols)),
  };
}

function writeGeneralDate(value: Date, symbols: LocaleSymbols): string {
  return patternWriter(symbols.dateTimePattern(), symbols)(value);
}
