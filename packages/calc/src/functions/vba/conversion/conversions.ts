import { type BuiltInFunction, defineFunction, overload, types } from '../../../compile/define.ts';
import { compileFormat } from '../../../format/compile-format.ts';
import { numberTextOf } from '../../operators/number-text.ts';
import { inRange, onlyNumber } from '../bad-argument.ts';
import { timeOfDay } from '../dates/calendar.ts';
import { dateOf } from '../dates/parse-date.ts';
import { defineFormula } from '../formula.ts';
import { leadingNumber, roundHalfEven, toNumber, toWholeNumber } from './numbers.ts';

const VALUE = { value: types.value } as const;

const cBool = defineFormula({
  name: 'CBool',
  summary: 'Whether a value, rounded to a whole number, is other than 0. It also reads "True" and "False".',
  examples: [{ mdx: 'CBool(5)', gives: 'TRUE' }],
  params: VALUE,
  returns: types.logical,
  compute: ({ value }) => {
    const word = typeof value === 'string' ? value.trim().toLowerCase() : '';
    return word === 'true' || (word !== 'false' && toWholeNumber(value) !== 0);
  },
});

function toWhole(name: string): BuiltInFunction {
  return defineFormula({
    name,
    summary: 'A value as a whole number. A half goes to the even neighbour, and text loses its fraction.',
    examples: [
      { mdx: `${name}(2.5)`, gives: '2' },
      { mdx: `${name}("58")`, gives: '58' },
    ],
    params: VALUE,
    returns: types.integer,
    compute: ({ value }) => toWholeNumber(value),
  });
}

const cByte = defineFormula({
  name: 'CByte',
  summary: 'A value as a whole number, which must be from 0 to 255. A half goes to the even neighbour.',
  examples: [{ mdx: 'CByte(199.5)', gives: '200' }],
  params: VALUE,
  returns: types.integer,
  compute: ({ value }) => inRange('value', toWholeNumber(value), 0, 255),
});

const cDbl = defineFormula({
  name: 'CDbl',
  summary: 'A value as a number. True is -1, and a date is its spreadsheet serial number.',
  examples: [{ mdx: 'CDbl("17.75")', gives: '17.75' }],
  params: VALUE,
  returns: types.number,
  compute: ({ value }) => toNumber(value),
});

const cSng = defineFormula({
  name: 'CSng',
  summary: 'A value as a number of single precision, which has about seven digits.',
  examples: [{ mdx: 'CSng(16777217)', gives: '16777216' }],
  params: VALUE,
  returns: types.number,
  compute: ({ value }) => Math.fround(toNumber(value)),
});

const cCur = defineFormula({
  name: 'CCur',
  summary: 'A value as an amount of money: a number rounded to four decimal places.',
  examples: [{ mdx: 'CCur(2 / 3)', gives: '0.6667' }],
  params: VALUE,
  returns: types.number,
  compute: ({ value }) => roundHalfEven(toNumber(value) * 10_000) / 10_000,
});

function toDate(name: string): BuiltInFunction {
  return defineFormula({
    name,
    summary:
      'A text or a spreadsheet serial number as a date. The text is a date such as "Mar 9, 2024", "9 March 2024", ' +
      '"2024-03-09" or "3/9/2024", a time such as "7:15 PM" or "19:15:42", or both.',
    examples: [{ mdx: `${name}("March 9, 2024")`, gives: 'DateSerial(2024, 3, 9)' }],
    params: VALUE,
    returns: types.date,
    compute: ({ value }) => dateOf('value', value),
  });
}

const DAY_FORMAT = compileFormat('m/d/yyyy', 'en-US');
const MOMENT_FORMAT = compileFormat('m/d/yyyy h:nn:ss AM/PM', 'en-US');

const cStr = defineFormula({
  name: 'CStr',
  summary: 'A value as text, as Visual Basic writes it: a number has up to 15 digits and no needless point.',
  examples: [{ mdx: 'CStr(2000 + 24)', gives: '"2024"' }],
  params: VALUE,
  returns: types.string,
  compute: ({ value }) => {
    if (typeof value === 'number') return String(Number(value.toPrecision(15))).replace('e', 'E');
    if (typeof value === 'boolean') return value ? 'True' : 'False';
    if (value instanceof Date) return (timeOfDay(value) === 0 ? DAY_FORMAT : MOMENT_FORMAT).format(value);
    return value;
  },
});

const cVar = defineFormula({
  name: 'CVar',
  summary: 'A value unchanged, as one whose type is checked only when it is used.',
  examples: [{ mdx: 'CVar(6) * 7', gives: '42' }],
  params: VALUE,
  returns: types.value,
  compute: ({ value }) => value,
});

const str = defineFormula({
  name: 'Str',
  summary: 'A number as text, written as CAST writes it, after a space unless it is negative.',
  examples: [
    { mdx: 'Str(58)', gives: '" 58"' },
    { mdx: 'Str(50 + 8)', gives: '" 58.0"' },
  ],
  params: { number: types.value },
  returns: types.string,
  compute: (args, { nodes }) => {
    const number = onlyNumber('number', args.number);
    return (number >= 0 ? ' ' : '') + numberTextOf(nodes.number)(number);
  },
});

const val = defineFunction({
  name: 'Val',
  summary: 'The number that a text starts with, blanks aside, or 0. `&H` starts a hexadecimal one, `&O` an octal one.',
  examples: [
    { mdx: 'Val("12.5 kg")', gives: '12.5' },
    { mdx: 'Val(NULL)', gives: '0' },
  ],
  overloads: [
    overload({
      params: { text: types.value.doc('A number is left as it is.') },
      returns: types.number,
      dependsOn: 'arguments',
      compile:
        ({ text }) =>
        (context) => {
          const value = text(context);
          if (typeof value === 'string') return leadingNumber(value);
          return value === null ? 0 : toNumber(value);
        },
    }),
  ],
});

function inBase(name: string, base: number, adjective: string, digitsOf255: string): BuiltInFunction {
  return defineFormula({
    name,
    summary: `The ${adjective} digits of a number's whole part, in 32-bit two's complement.`,
    examples: [{ mdx: `${name}(255)`, gives: `"${digitsOf255}"` }],
    params: { number: types.value },
    returns: types.string,
    compute: ({ number }) => (onlyNumber('number', number) >>> 0).toString(base).toUpperCase(),
  });
}

export const conversionFunctions = [
  cBool,
  cByte,
  toWhole('CInt'),
  toWhole('CLng'),
  cDbl,
  cSng,
  cCur,
  toDate('CDate'),
  toDate('CVDate'),
  cStr,
  cVar,
  str,
  val,
  inBase('Hex', 16, 'hexadecimal', 'FF'),
  inBase('Oct', 8, 'octal', '377'),
];
