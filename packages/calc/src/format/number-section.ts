import { exactDigits } from './exact-digits.ts';
import type { LocaleSymbols } from './locale-symbols.ts';
import { hasDigits, parseNumberPattern } from './number-pattern.ts';
import { quickDigits } from './quick-digits.ts';
import { type Section, scanSections } from './scan.ts';

/** One section of a numeric format, compiled. It is given the absolute value, and the digits of a long integer. */
export interface NumberSection {
  /** Anything smaller is written as zero. */
  readonly smallest: number;
  readonly notANumber: string;
  write(magnitude: number, integer?: string): string;
  /** With a minus sign before the whole section, or after the bar that opens a styled one. */
  writeNegative(magnitude: number, integer?: string): string;
}

export function numberSection(section: Section, symbols: LocaleSymbols): NumberSection {
  const pattern = parseNumberPattern(section, symbols.currency);
  const { prefix, suffix } = pattern;
  if (!hasDigits(pattern)) return { ...framed(prefix, () => '', suffix, 0), notANumber: prefix };

  const quick = quickDigits(pattern, symbols);
  const digits = (magnitude: number, integer?: string): string =>
    quick?.(magnitude) ?? (magnitude === Infinity ? 'Infinity' : exactDigits(integer ?? magnitude, pattern, symbols));
  const halfUnit = Number(`5e${-pattern.maxDecimals - pattern.shift - 1}`);
  return framed(prefix, digits, suffix, pattern.exponent ? 0 : halfUnit);
}

const generalPattern = parseNumberPattern(scanSections('#,##0.###', 'number')[0], '');

/** The empty format: grouped, with up to three decimals, and a point only before decimals. */
export function generalSection(symbols: LocaleSymbols): NumberSection {
  const wholeNumber = quickDigits({ ...generalPattern, hasPoint: false, maxDecimals: 0 }, symbols);
  const quick = quickDigits(generalPattern, symbols);

  const digits = (magnitude: number, integer?: string): string => {
    if (magnitude === Infinity) return '∞';
    const text =
      (Number.isInteger(magnitude) ? wholeNumber : quick)?.(magnitude) ??
      exactDigits(integer ?? roundHalfEven(magnitude), generalPattern, symbols);
    return text.endsWith(symbols.point) ? text.slice(0, -symbols.point.length) : text;
  };
  return framed('', digits, '', 0.0005);
}

/** Rounds the binary value to three decimals. The only exact ties are the odd sixteenths. */
function roundHalfEven(magnitude: number): number {
  const sixteenths = (magnitude * 16) % 4;
  // .0625 and .3125 go down to an even digit; toFixed takes .1875 and .4375 up to one.
  return Number(sixteenths === 1 ? magnitude.toFixed(4).slice(0, -1) : magnitude.toFixed(3));
}

function framed(
  prefix: string,
  digits: (magnitude: number, integer?: string) => string,
  suffix: string,
  smallest: number,
): NumberSection {
  const negativePrefix = prefix.startsWith('|') ? `|-${prefix.slice(1)}` : `-${prefix}`;
  return {
    smallest,
    notANumber: 'NaN',
    write: (magnitude, integer) => prefix + digits(magnitude, integer) + suffix,
    writeNegative: (magnitude, integer) => negativePrefix + digits(magnitude, integer) + suffix,
  };
}
