/**
 * Cells are alike if no rule can tell them apart: `12.50` and `98.10` give a column the same type, size and decimal
 * mark, while `1.250` may have another mark and `007` may be a code.
 */
import { dateOrders } from '../basics/data-file-config.ts';
import { type PossibleKinds, parseAnyDate } from './column-kind.ts';
import type { Cell } from './data-file.ts';
import { isIsoMoment, parseDate } from './dates.ts';
import { meansEmpty, parseNumber } from './numbers.ts';

const ZERO = '0'.charCodeAt(0);
const LONGEST_DIGITS = 20;

/** Gives the same value for cells that are alike, in a column that may be of these kinds or else text. */
export function likenessOf({ number, date }: PossibleKinds): (cell: Cell) => unknown {
  if (!number && !date) return () => 'text';
  return (cell) => {
    const digits = date ? undefined : patternOfDigits(cell);
    if (digits !== undefined) return digits;
    if (date && isIsoMoment(cell)) return cell.slice(0, 4) + cell[10];
    if (meansEmpty(cell)) return cell;
    return `${number && asNumber(cell)} ${date && asDate(cell)}`;
  };
}

/** Most cells are digits with a sign and a point. Those are alike if these are in the same places, and the outer zeros. */
function patternOfDigits(cell: Cell): number | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST_DIGITS) return undefined;
  const start = cell[0] === '-' ? 1 : 0;
  let point = 0;
  let zerosAtEnd = 0;
  for (let at = start; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - ZERO;
    if (digit >= 0 && digit <= 9) zerosAtEnd = digit === 0 ? zerosAtEnd + 1 : 0;
    else if (cell[at] === '.' && point === 0 && at > start) [point, zerosAtEnd] = [at, 0];
    else return undefined;
  }
  const startsWithZero = cell[start] === '0' ? 1 : 0;
  return (((cell.length * 32 + point) * 32 + zerosAtEnd) * 2 + start) * 2 + startsWithZero;
}

function asNumber(cell: Cell): string | undefined {
  const number = parseNumber(cell);
  if (number === undefined) return undefined;
  const sizes = [number['.'], number[',']].map((value) => (value === '0' ? value : value?.replace(/\d/g, '9')));
  return `${sizes} ${number['.'] === number[',']} ${number.unit} ${/^-?0/.test(String(cell))} ${outlineOf(cell)}`;
}

function asDate(cell: Cell): string | undefined {
  const written = parseDate(cell);
  const date = written ?? parseAnyDate(cell);
  if (date === undefined) return undefined;
  const years = dateOrders.map((order) => date[order]?.slice(0, 4));
  const hasTime = (date.dmy ?? date.mdy ?? date.ymd)!.includes(' ');
  const agreement = [date.dmy === date.mdy, date.dmy === date.ymd, date.mdy === date.ymd, date.ymd === cell];
  return `${years} ${hasTime} ${agreement} ${written === undefined}`;
}

function outlineOf(cell: Cell): string {
  return typeof cell === 'number' ? '' : cell.replace(/\d/g, '9');
}
