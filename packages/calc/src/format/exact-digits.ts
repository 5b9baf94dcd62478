import type { LocaleSymbols } from './locale-symbols.ts';
import type { NumberPattern } from './number-pattern.ts';

/**
 * Lays out a finite, non-negative number in any pattern. It works on the shortest decimal digits that identify the
 * double, so 1.005 rounds up as it reads, and percent and scaling move the point without multiplying. A long
 * integer is given as its digits.
 */
export function exactDigits(magnitude: number | string, pattern: NumberPattern, symbols: LocaleSymbols): string {
  const [mantissa = '', power] =
    typeof magnitude === 'string' ? [magnitude, magnitude.length - 1] : magnitude.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const wholeLength = Number(power) + 1 + pattern.shift;
  if (!pattern.exponent) return layOut(round(digits, wholeLength + pattern.maxDecimals), pattern, symbols);

  const mantissaLength = Math.max(1, pattern.minWhole);
  const length = mantissaLength + pattern.maxDecimals;
  const units = round(digits, length);
  const carry = units.length - length;
  const exponent = magnitude === 0 ? 0 : wholeLength - mantissaLength + carry;
  const { letter, plus, width } = pattern.exponent;
  const exponentText = (exponent < 0 ? '-' : plus) + String(Math.abs(exponent)).padStart(width, '0');
  return layOut(units.slice(0, length).padStart(length, '0'), pattern, symbols) + letter + exponentText;
}

/** The first `length` digits, rounded half up, without leading zeros. */
function round(digits: string, length: number): string {
  if (length < 0 || digits === '0') return '';
  if (length >= digits.length) return digits.padEnd(length, '0');
  const kept = digits.slice(0, length);
  return digits[length]! >= '5' ? String(BigInt(kept) + 1n) : kept;
}

/** `units` counts the pattern's last decimal place. */
function layOut(units: string, pattern: NumberPattern, symbols: LocaleSymbols): string {
  const padded = units.padStart(pattern.minWhole + pattern.maxDecimals, '0');
  const point = padded.length - pattern.maxDecimals;
  const whole = wholePart(padded.slice(0, point), pattern, symbols.group);
  return pattern.hasPoint ? whole + symbols.point + decimalPart(padded.slice(point), pattern) : whole;
}

function wholePart(digits: string, pattern: NumberPattern, separator: string): string {
  const { groups, wholePlaces, wholeText } = pattern;
  let text = '';
  let group = 0;
  let groupEnd = groups[0];
  for (let place = 0; place < Math.max(digits.length, wholePlaces); place++) {
    const digit = digits[digits.length - 1 - place] ?? '';
    if (digit && place === groupEnd) {
      text = separator + text;
      group = Math.min(group + 1, groups.length - 1);
      groupEnd += groups[group]!;
    }
    text = digit + (wholeText.get(wholePlaces - place) ?? '') + text;
  }
  return text;
}

function decimalPart(digits: string, { minDecimals, decimalText }: NumberPattern): string {
  let shown = digits.length;
  while (shown > minDecimals && digits[shown - 1] === '0') shown--;
  let text = '';
  for (let place = 0; place <= digits.length; place++) {
    text += (decimalText.get(place) ?? '') + (place < shown ? digits[place] : '');
  }
  return text;
}
