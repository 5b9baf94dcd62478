import type * as DuckDB from '@duckdb/node-api';
import type { RawValue } from '../driver/driver.ts';
import type { DuckdbColumn } from './columns.ts';
import { TEXT_BYTES, TextColumn } from './texts.ts';
import { memoryOf, type VectorMemory } from './vector-memory.ts';

type Reader = (row: number) => RawValue;

/** With an upper half below this, an integer has at most 15 digits, so dividing it gives the double that spells it. */
const SHORT_UPPER_HALF = 2 ** 17;
const EXACT_POWERS_OF_TEN = 22;

/**
 * Reads the vectors of one column by row. The driver makes several objects for each text, decimal and long integer, so
 * the usual ones are read from its memory, and the rest by the driver.
 */
export function vectorReaders(column: DuckdbColumn, api: typeof DuckDB): (vector: DuckDB.DuckDBVector) => Reader {
  const texts = column.type === 'text' ? new TextColumn(api) : undefined;
  const isSigned = column.type === 'decimal' || (column.type === 'integer' && !column.nativeType?.startsWith('U'));
  return (vector) => {
    const byDriver = driverReader(vector, column);
    const memory = texts !== undefined || isSigned ? memoryOf(vector) : undefined;
    if (memory === undefined) return byDriver;

    const width = memory.dataView.byteLength / vector.itemCount;
    if (texts !== undefined) return width === TEXT_BYTES ? texts.reader(memory) : byDriver;
    const scale = 'scale' in vector.type ? vector.type.scale : 0;
    if (scale > EXACT_POWERS_OF_TEN) return byDriver;
    const divisor = Number(`1e${scale}`);
    if (width === 2 || width === 4) return narrowReader(memory, width, divisor);
    return width === 8 || width === 16 ? wideReader(memory, width, divisor, byDriver) : byDriver;
  };
}

function driverReader(vector: DuckDB.DuckDBVector, { toRaw }: DuckdbColumn): Reader {
  if (!toRaw) return (row) => vector.getItem(row) as RawValue;
  return (row) => {
    const value = vector.getItem(row);
    return value === null ? null : toRaw(value as never);
  };
}

/** For integers of 16 and 32 bits. */
function narrowReader({ dataView, isValid }: VectorMemory, width: number, divisor: number): Reader {
  return (row) => {
    if (isValid !== undefined && !isValid(row)) return null;
    const number = width === 2 ? dataView.getInt16(row * 2, true) : dataView.getInt32(row * 4, true);
    return divisor === 1 ? number : number / divisor;
  };
}

/** For integers of 64 and 128 bits. */
function wideReader({ dataView, isValid }: VectorMemory, width: number, divisor: number, byDriver: Reader): Reader {
  return (row) => {
    if (isValid !== undefined && !isValid(row)) return null;
    const start = row * width;
    const upper = dataView.getInt32(start + 4, true);
    const sign = upper >> 31;
    const fitsInHalf =
      width === 8 || (dataView.getInt32(start + 8, true) === sign && dataView.getInt32(start + 12, true) === sign);
    if (!fitsInHalf || Math.abs(upper) >= SHORT_UPPER_HALF) return byDriver(row);
    return (upper * 2 ** 32 + dataView.getUint32(start, true)) / divisor;
  };
}
