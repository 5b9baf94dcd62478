import type { CellValue } from '@cubewright/udf-sdk';
import { serialOfDate } from '../../../format/serial-date.ts';
import { BadArgument } from '../bad-argument.ts';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The number that a whole text spells, in decimal or after `&H` or `&O`. */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim();
  if (DECIMAL.test(trimmed)) return Number(trimmed);
  return /^&(?:H[\dA-F]+|O[0-7]+)$/i.test(trimmed) ? leadingNumber(trimmed) : undefined;
}

/** The number that a text starts with, blanks aside, or 0. It has no exponent. */
export function leadingNumber(text: string): number {
  const packed = text.replace(/\s/g, '');
  if (/^&H/i.test(packed)) return Number.parseInt(/^[\dA-F]*/i.exec(packed.slice(2))![0], 16) || 0;
  if (/^&O/i.test(packed)) return Number.parseInt(/^[0-7]*/.exec(packed.slice(2))![0], 8) || 0;
  return Number(/^[+-]?\d*\.?\d*/.exec(packed)![0]) || 0;
}

/** Any scalar as a number. As in Visual Basic, true is -1 and a date is its serial number. */
export function toNumber(value: NonNullable<CellValue>): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? -1 : 0;
  if (value instanceof Date) return serialOfDate(value);
  const number = parseNumber(value);
  if (number === undefined) throw new BadArgument('value', 'a number, or text that spells one', value);
  return number;
}

/** Any scalar as a whole number. A number is rounded, and text loses its fraction. */
export function toWholeNumber(value: NonNullable<CellValue>): number {
  const number = toNumber(value);
  return typeof value === 'string' ? Math.trunc(number) + 0 : roundHalfEven(number);
}

export function roundHalfEven(number: number): number {
  const rounded = Math.round(number);
  // Adding 0 turns -0 into 0.
  return rounded - number === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded + 0;
}
