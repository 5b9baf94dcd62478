import type { LocaleSymbols } from './locale-symbols.ts';
import type { NumberPattern } from './number-pattern.ts';

/** Gives `undefined` for a number that it cannot be sure of. */
export type QuickDigits = (magnitude: number) => string | undefined;

const belowThousand = Array.from({ length: 1000 }, (_, value) => String(value));
const threeDigits = belowThousand.map((text) => text.padStart(3, '0'));
const paddedByWidth = [
  [''],
  belowThousand,
  belowThousand.slice(0, 100).map((text) => text.padStart(2, '0')),
  threeDigits,
];
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/**
 * A double is within 2^-53 of its shortest digits, relatively, and scaling it by an exact power of ten errs by as much
 * again. So a scaled value that is four times that sum away from a half rounds the way its digits do.
 */
const DOUBT = 2 ** -50;

/** Lays out the usual patterns by arithmetic and table look-up, with the answers of `exactDigits`. */
export function quickDigits(pattern: NumberPattern, symbols: LocaleSymbols): QuickDigits | undefined {
  const { minWhole, minDecimals, maxDecimals, groups, hasPoint } = pattern;
  const power = maxDecimals + pattern.shift;
  const scale = POWERS_OF_TEN[Math.abs(power)];
  const unitsInOne = POWERS_OF_TEN[maxDecimals];
  const isPlain = !pattern.exponent && pattern.wholeText.size + pattern.decimalText.size === 0;
  if (!scale || !unitsInOne || !isPlain || minWhole > 1 || groups.some((size) => size !== 3)) return undefined;

  const separator = groups.length > 0 ? symbols.group : '';
  const point = hasPoint ? symbols.point : '';

  // Joining texts costs more than the arithmetic, so the few ways in which a number can end are joined once.
  const endings = new Array<string | undefined>(Math.min(unitsInOne, 1000));
  const endingOf = (fraction: number): string => point + decimals(fraction, minDecimals, maxDecimals);

  return (magnitude) => {
    const scaled = power < 0 ? magnitude / scale : magnitude * scale;
    const floor = Math.floor(scaled);
    const pastHalf = scaled - floor - 0.5;
    // Also true of every number so large that its units are not exact.
    if (!(Math.abs(pastHalf) > scaled * DOUBT)) return undefined;

    const units = pastHalf > 0 ? floor + 1 : floor;
    const whole = Math.floor(units / unitsInOne);
    const wholeText = whole === 0 && minWhole === 0 ? '' : grouped(whole, separator);
    if (maxDecimals === 0) return wholeText + point;
    const fraction = (units - whole * unitsInOne) | 0;
    if (maxDecimals > 3) return wholeText + endingOf(fraction);
    endings[fraction] ??= endingOf(fraction);
    return wholeText + endings[fraction];
  };
}

function grouped(whole: number, separator: string): string {
  let text = '';
  let rest = whole;
  while (rest >= 1000) {
    const higher = Math.floor(rest / 1000);
    text = separator + threeDigits[(rest - higher * 1000) | 0] + text;
    rest = higher;
  }
  return belowThousand[rest | 0] + text;
}

function decimals(fraction: number, minWidth: number, maxWidth: number): string {
  let digits = fraction;
  let width = maxWidth;
  while (width > minWidth && digits % 10 === 0) {
    digits /= 10;
    width--;
  }
  return paddedByWidth[width]?.[digits] ?? String(digits).padStart(width, '0');
}
