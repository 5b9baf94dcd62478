import type * as DuckDB from '@duckdb/node-api';
import type { RawValue } from '../driver/driver.ts';
import type { TextCache } from '../values/text-cache.ts';
import type { DuckdbColumn } from './columns.ts';

type Reader = (row: number) => RawValue;

/** A text up to this long lies in the vector itself, after its length. */
const INLINE_TEXT = 12;
const TEXT_BYTES = 16;
/** With an upper half below this, an integer has at most 15 digits, so dividing it gives the double that spells it. */
const SHORT_UPPER_HALF = 2 ** 17;
const EXACT_POWERS_OF_TEN = 22;

/** What a vector of the driver holds without declaring it. The bytes have the layout of DuckDB's C interface. */
interface VectorMemory {
  readonly dataView: DataView;
  readonly validity: { itemValid(row: number): boolean };
}

/**
 * Reads a vector by row. The driver makes several objects for each text and decimal, so the usual ones are read from
 * its memory, and the rest by the driver; all are, should a later version keep its memory elsewhere.
 */
export function vectorReader(vector: DuckDB.DuckDBVector, column: DuckdbColumn, texts: TextCache): Reader {
  const byDriver = driverReader(vector, column);
  const memory = memoryOf(vector);
  if (memory === undefined) return byDriver;

  const width = memory.dataView.byteLength / vector.itemCount;
  if (column.type === 'text' && width === TEXT_BYTES) return textReader(memory, texts, byDriver);
  const scale = 'scale' in vector.type ? vector.type.scale : 0;
  const isSigned = column.type === 'decimal' || column.nativeType === 'HUGEINT';
  const isWide = isSigned && (width === 8 || width === 16);
  return isWide && scale <= EXACT_POWERS_OF_TEN ? wideReader(memory, width, Number(`1e${scale}`), byDriver) : byDriver;
}

function memoryOf(vector: DuckDB.DuckDBVector): VectorMemory | undefined {
  const { dataView, validity } = vector as Partial<VectorMemory>;
  return dataView instanceof DataView && typeof validity?.itemValid === 'function' ? { dataView, validity } : undefined;
}

function driverReader(vector: DuckDB.DuckDBVector, { toRaw }: DuckdbColumn): Reader {
  if (!toRaw) return (row) => vector.getItem(row) as RawValue;
  return (row) => {
    const value = vector.getItem(row);
    return value === null ? null : toRaw(value as never);
  };
}

function textReader({ dataView, validity }: VectorMemory, texts: TextCache, byDriver: Reader): Reader {
  const bytes = Buffer.from(dataView.buffer, dataView.byteOffset, dataView.byteLength);
  return (row) => {
    if (!validity.itemValid(row)) return null;
    const start = row * TEXT_BYTES + 4;
    const length = dataView.getUint32(start - 4, true);
    return length <= INLINE_TEXT ? texts.decode(bytes, start, start + length) : byDriver(row);
  };
}

/** For integers of 64 and 128 bits. */
function wideReader({ dataView, validity }: VectorMemory, width: number, divisor: number, byDriver: Reader): Reader {
  return (row) => {
    if (!validity.itemValid(row)) return null;
    const start = row * width;
    const upper = dataView.getInt32(start + 4, true);
    const sign = upper >> 31;
    const fitsInHalf =
      width === 8 || (dataView.getInt32(start + 8, true) === sign && dataView.getInt32(start + 12, true) === sign);
    if (!fitsInHalf || Math.abs(upper) >= SHORT_UPPER_HALF) return byDriver(row);
    return (upper * 2 ** 32 + dataView.getUint32(start, true)) / divisor;
  };
}
