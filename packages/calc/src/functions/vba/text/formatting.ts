import type { FunctionExample } from '@cubewright/udf-sdk';
import { type BuiltInFunction, types } from '../../../compile/define.ts';
import { unconverted } from '../../../evaluation/calc.ts';
import { inRange } from '../bad-argument.ts';
import { roundHalfEven, toNumber } from '../conversion/numbers.ts';
import { defineFormula } from '../formula.ts';

const MAX_PLACES = 340;

interface Style {
  readonly name: string;
  readonly summary: string;
  readonly examples: readonly FunctionExample[];
  readonly prefix?: string;
  readonly suffix?: string;
  /** How many places the decimal point moves to the right. */
  readonly shift?: number;
  readonly defaultPlaces: number;
  /** Without a number of places, zeros that end the decimals are left out. */
  readonly trimsByDefault?: boolean;
  /** -1 asks for parentheses too, as in Visual Basic. Mondrian's other two functions read it as the default. */
  readonly takesMinusOneAsOn?: boolean;
}

function numberStyle(style: Style): BuiltInFunction {
  const { name, summary, examples, prefix = '', suffix = '', shift = 0, defaultPlaces } = style;
  return defineFormula({
    name,
    summary: `${summary} A half goes to the even neighbour, and the query's locale plays no part.`,
    examples,
    params: {
      value: types.value,
      places: types.integer.optional().doc('The number of decimals. -1 is the default.'),
      leadingZero: types.integer.optional().doc('0 leaves out the zero before the point of a fraction.'),
      parentheses: types.integer.optional().doc('1 puts a negative number in parentheses.'),
      grouping: types.integer.optional().doc('0 leaves out the commas between thousands.'),
    },
    returns: types.string,
    compute: ({ value, places = -1, leadingZero, parentheses = 0, grouping }, { nodes }) => {
      const number = toNumber(value);
      if (Number.isNaN(number)) return 'NaN';

      let digits = '∞';
      if (Number.isFinite(number)) {
        const count = inRange('places', places, -1, MAX_PLACES) === -1 ? defaultPlaces : places;
        const isLiteral = unconverted(nodes.value).literal !== undefined;
        const units = isLiteral
          ? decimalUnits(Math.abs(number), count + shift)
          : binaryUnits(Math.abs(number), shift, count);
        const isTrimmed = places === -1 && style.trimsByDefault === true;
        digits = layOut(units, count, { isTrimmed, hasLeadingZero: leadingZero !== 0, isGrouped: grouping !== 0 });
      }

      const text = prefix + digits + suffix;
      if (number >= 0 || !/[1-9∞]/.test(digits)) return text;
      return parentheses > 0 || (parentheses === -1 && style.takesMinusOneAsOn) ? `(${text})` : `-${text}`;
    },
  });
}

/** A number in units of its last decimal place, rounded half to even on the digits that it is written with. */
function decimalUnits(magnitude: number, places: number, precision?: number): bigint {
  const [mantissa = '', exponent] = magnitude.toExponential(precision).split('e');
  const digits = mantissa.replace('.', '');
  const length = Number(exponent) + 1 + places;
  if (length < 0) return 0n;

  const kept = BigInt(digits.slice(0, length).padEnd(length, '0'));
  const rest = digits.slice(length).replace(/0+$/, '');
  return rest > '5' || (rest === '5' && kept % 2n === 1n) ? kept + 1n : kept;
}

/** As `decimalUnits`, for a computed number: its exact binary value settles what would look like a tie. */
function binaryUnits(magnitude: number, shift: number, places: number): bigint {
  const shifted = magnitude * 10 ** shift;
  if (shifted * 10 ** places > Number.MAX_SAFE_INTEGER) return decimalUnits(magnitude, places + shift);
  return decimalUnits(shifted, places, 100);
}

interface Layout {
  readonly isTrimmed: boolean;
  readonly hasLeadingZero: boolean;
  readonly isGrouped: boolean;
}

function layOut(units: bigint, places: number, { isTrimmed, hasLeadingZero, isGrouped }: Layout): string {
  const digits = String(units).padStart(places + 1, '0');
  const point = digits.length - places;
  const whole = isGrouped ? digits.slice(0, point).replace(/\B(?=(?:\d{3})+$)/g, ',') : digits.slice(0, point);
  const decimals = isTrimmed ? digits.slice(point).replace(/0+$/, '') : digits.slice(point);
  if (decimals === '') return whole;
  return `${whole === '0' && !hasLeadingZero ? '' : whole}.${decimals}`;
}

const formatNumber = numberStyle({
  name: 'FormatNumber',
  summary: 'A number as text, with up to three decimals unless told otherwise.',
  examples: [{ mdx: 'FormatNumber(-4321.5, 2, 1, 1)', gives: '"(4,321.50)"' }],
  defaultPlaces: 3,
  trimsByDefault: true,
});

const formatPercent = numberStyle({
  name: 'FormatPercent',
  summary: 'A number as a percentage, with no decimals unless told otherwise.',
  examples: [{ mdx: 'FormatPercent(0.4567, 1)', gives: '"45.7%"' }],
  suffix: '%',
  shift: 2,
  defaultPlaces: 0,
});

const formatCurrency = numberStyle({
  name: 'FormatCurrency',
  summary: 'A number as dollars, with two decimals unless told otherwise.',
  examples: [{ mdx: 'FormatCurrency(4321.567)', gives: '"$4,321.57"' }],
  prefix: '$',
  defaultPlaces: 2,
  takesMinusOneAsOn: true,
});

const partition = defineFormula({
  name: 'Partition',
  summary: 'The range that a number falls in, as text padded so that the ranges sort in order.',
  examples: [
    { mdx: 'Partition(42, 0, 99, 10)', gives: '" 40: 49"' },
    { mdx: 'Partition(250, 0, 99, 10)', gives: '"100:   "' },
  ],
  params: {
    number: types.number.doc('It is rounded to a whole number.'),
    start: types.integer.doc('Where the first range starts: 0 or more.'),
    stop: types.integer.doc('Where the last range ends.'),
    interval: types.integer.doc('The size of each range.'),
  },
  returns: types.string,
  compute: ({ number, start, stop, interval }) => {
    inRange('start', start, 0);
    inRange('stop', stop, start + 1);
    inRange('interval', interval, 1);
    const width = Math.max(String(stop + 1).length, String(start - 1).length);
    const range = (...ends: (number | '')[]): string => ends.map((end) => String(end).padStart(width)).join(':');

    const whole = roundHalfEven(number);
    if (Number.isNaN(whole)) return null;
    if (whole < start) return range('', start - 1);
    if (whole > stop) return range(stop + 1, '');
    const lower = whole - ((whole - start) % interval);
    return range(lower, Math.min(lower + interval - 1, stop));
  },
});

export const formattingFunctions = [formatNumber, formatPercent, formatCurrency, partition];
