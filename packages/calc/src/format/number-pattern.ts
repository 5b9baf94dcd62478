import type { Section } from './scan.ts';

/** What one section of a numeric format asks for. */
export interface NumberPattern {
  prefix: string;
  suffix: string;
  wholePlaces: number;
  minWhole: number;
  hasPoint: boolean;
  minDecimals: number;
  maxDecimals: number;
  /** The sizes of the groups of whole digits, from the right; the last repeats. Empty for no grouping. */
  groups: number[];
  /** How many places percent signs and scaling commas move the point to the right. */
  shift: number;
  exponent?: { letter: string; plus: string; width: number };
  /** Text among the whole digits, as in `000-0000`, by the number of placeholders to its left. */
  wholeText: Map<number, string>;
  /** Text among the decimals, by the number of decimal placeholders to its left. */
  decimalText: Map<number, string>;
}

export function parseNumberPattern(section: Section, currency: string): NumberPattern {
  const pattern: NumberPattern = {
    prefix: '',
    suffix: '',
    wholePlaces: 0,
    minWhole: 0,
    hasPoint: false,
    minDecimals: 0,
    maxDecimals: 0,
    groups: [],
    shift: 0,
    wholeText: new Map(),
    decimalText: new Map(),
  };
  let digits = '';
  let pendingText = '';

  for (const { kind, text } of section) {
    if (kind === 'code' && text === '%') pattern.shift += 2;
    if (kind !== 'code' || text === '%' || pattern.exponent) {
      pendingText += kind === 'bare' && text === '¤' ? currency : text;
      continue;
    }
    if (digits === '') pattern.prefix = pendingText;
    else if (pattern.hasPoint) pattern.decimalText.set(pattern.maxDecimals, pendingText);
    else pattern.wholeText.set(pattern.wholePlaces, pendingText);
    pendingText = '';

    const [mantissa = '', letter, sign, zeros = ''] = text.split(/([Ee])([+-])/);
    digits += mantissa;
    countPlaceholders(mantissa, pattern);
    if (letter) pattern.exponent = { letter, plus: sign === '+' ? '+' : '', width: zeros.replaceAll('#', '').length };
  }

  if (digits === '') pattern.prefix = pendingText;
  else pattern.suffix = pendingText;
  readCommas(digits, pattern);
  return pattern;
}

export function hasDigits(pattern: NumberPattern): boolean {
  return pattern.wholePlaces + pattern.maxDecimals > 0;
}

function countPlaceholders(digits: string, pattern: NumberPattern): void {
  for (const character of digits.replaceAll(',', '')) {
    if (character === '.') {
      pattern.hasPoint = true;
    } else if (pattern.hasPoint) {
      pattern.maxDecimals++;
      if (character === '0') pattern.minDecimals++;
    } else {
      pattern.wholePlaces++;
      if (character === '0') pattern.minWhole++;
    }
  }
}

/** A comma among the whole digits groups them; one that ends the whole part or the decimals divides by 1000. */
function readCommas(digits: string, pattern: NumberPattern): void {
  const [whole = '', ...decimals] = digits.split('.');
  pattern.shift -= 3 * (trailingCommas(whole) + trailingCommas(decimals.join('')));

  const runs = whole.split(',').slice(1).filter(Boolean);
  pattern.groups = runs.length === 1 ? [3] : runs.map((run) => run.length).reverse();
}

function trailingCommas(digits: string): number {
  return digits.length - 1 - Math.max(digits.lastIndexOf('0'), digits.lastIndexOf('#'));
}
