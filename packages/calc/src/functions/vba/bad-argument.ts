import type { CellValue } from '@cubewright/udf-sdk';

const LONGEST_QUOTE = 60;

/** What a formula throws at a value that it cannot take. The caller adds the function's name and the place. */
export class BadArgument extends Error {
  constructor(
    readonly parameter: string,
    expected: string,
    actual: CellValue,
  ) {
    super(`needs ${expected} for <${parameter}>, not ${describe(actual)}.`);
  }
}

/** The value, if it is from `least` to `most`. */
export function inRange(parameter: string, value: number, least: number, most: number = Infinity): number {
  if (value >= least && value <= most) return value;
  throw new BadArgument(parameter, most === Infinity ? `${least} or more` : `${least} to ${most}`, value);
}

/** The value, if it is a number. Text is refused even where it spells one. */
export function onlyNumber(parameter: string, value: CellValue): number {
  if (typeof value === 'number') return value;
  throw new BadArgument(parameter, 'a number', value);
}

function describe(value: CellValue): string {
  if (value instanceof Date) return 'a date';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}
