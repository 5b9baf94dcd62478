import type { Batch, DriverColumn, RawValue } from '../driver/driver.ts';
import { isNumberType } from '../statement/value.ts';
import { TextCache } from '../values/text-cache.ts';
import type { WireRows } from './row-tap.ts';

/** Reads a field that is not NULL from the bytes of its text. */
export type FieldReader = (bytes: Buffer, start: number, end: number) => RawValue;

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
/** Up to this length, the digits and their power of ten are both exact in a double, and so is their quotient's rounding. */
const SHORT_NUMERAL = 15;

export function fieldReader({ type }: DriverColumn): FieldReader {
  if (isNumberType(type)) return readNumeral;
  const cache = new TextCache();
  return (bytes, start, end) => cache.decode(bytes, start, end);
}

export function wireBatch(
  { bytes, starts }: WireRows,
  columns: readonly DriverColumn[],
  readers: readonly FieldReader[],
): Batch {
  const rowCount = starts.length;
  // Where each field's length is, column by column. Its text follows, and NULL has a length of -1.
  const places = new Int32Array(rowCount * columns.length);
  for (let row = 0; row < rowCount; row++) {
    let at = starts[row]!;
    for (let place = row; place < places.length; place += rowCount) {
      places[place] = at;
      at += 4 + Math.max(0, lengthAt(bytes, at));
    }
  }

  function reader(column: number): (row: number) => RawValue {
    const read = readers[column]!;
    return (row) => {
      const at = places[column * rowCount + row]!;
      const length = lengthAt(bytes, at);
      return length < 0 ? null : read(bytes, at + 4, at + 4 + length);
    };
  }
  return { columns, rowCount, reader };
}

function lengthAt(bytes: Buffer, at: number): number {
  return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
}

/** A short, plain numeral becomes a number without ever being a string. */
function readNumeral(bytes: Buffer, start: number, end: number): RawValue {
  if (end - start > SHORT_NUMERAL) return bytes.toString('latin1', start, end);
  const isNegative = bytes[start] === MINUS;
  let digits = 0;
  let divisor = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at]! - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (bytes[at] === POINT) {
      divisor = 1;
    } else {
      return bytes.toString('latin1', start, end);
    }
  }
  const magnitude = divisor > 1 ? digits / divisor : digits;
  return isNegative ? -magnitude : magnitude;
}
