import type * as DuckDB from '@duckdb/node-api';
import type { DriverColumn, RawValue } from '../driver/driver.ts';
import { holdsDecimal, holdsInteger, holdsSingleFloat, holdsUuid } from '../driver/holds.ts';
import { DAY, formatMoment } from '../values/moments.ts';
import { shortestSingle } from '../values/numbers.ts';

/** A column, and how to turn a value of it that is not NULL into a primitive. */
export interface DuckdbColumn extends DriverColumn {
  readonly toRaw?: (value: never) => RawValue;
}

const INTEGER_BITS: Readonly<Record<string, number>> = {
  TINYINT: 8,
  SMALLINT: 16,
  INTEGER: 32,
  BIGINT: 64,
  HUGEINT: 128,
};
/** Below this a decimal has at most 15 digits, so dividing by its power of ten gives the double that spells it. */
const SHORT_DECIMAL = 1e15;

export function duckdbColumn(name: string, type: DuckDB.DuckDBType, api: typeof DuckDB): DuckdbColumn {
  const typeName = api.DuckDBTypeId[type.typeId];
  const column = { name, nativeType: typeName };
  const bits = INTEGER_BITS[typeName.replace(/^U/, '')];
  if (bits) {
    return { ...column, type: 'integer', holds: holdsInteger(bits, typeName[0] === 'U' ? 'unsigned' : 'signed') };
  }
  if (type.typeId === api.DuckDBTypeId.DECIMAL) {
    const holds = holdsDecimal(type.width, type.scale);
    return { name, type: 'decimal', nativeType: type.toString(), holds, toRaw: decimalReader(type.scale) };
  }

  switch (typeName) {
    case 'VARCHAR':
      return { ...column, type: 'text' };
    case 'BOOLEAN':
      return { ...column, type: 'boolean' };
    case 'DOUBLE':
      return { ...column, type: 'float' };
    case 'FLOAT':
      return { ...column, type: 'float', holds: holdsSingleFloat, toRaw: shortestSingle };
    case 'DATE':
      return { ...column, type: 'date', toRaw: readDate };
    case 'TIME':
      return { ...column, type: 'time', toRaw: String };
    case 'TIMESTAMP':
      return { ...column, type: 'timestamp', toRaw: readTimestamp };
    case 'TIMESTAMP_TZ':
      return { name, type: 'timestamp', nativeType: 'TIMESTAMPTZ', toRaw: readTimestamp };
    case 'TIMESTAMP_S':
    case 'TIMESTAMP_MS':
      return { name, type: 'timestamp', nativeType: 'TIMESTAMP', toRaw: String };
    case 'TIMESTAMP_NS':
      return { ...column, type: 'timestamp', toRaw: String };
    case 'UUID':
      return { ...column, type: 'other', holds: holdsUuid, toRaw: String };
    case 'INTERVAL':
      return { name, type: 'other', nativeType: 'VARCHAR', loose: true, toRaw: String };
    case 'BLOB':
      return { name, type: 'other', nativeType: 'VARCHAR', toRaw: readBlob };
    case 'LIST':
    case 'ARRAY':
    case 'STRUCT':
    case 'MAP':
      return nestedColumn(name, type.toString());
    default:
      return { name, type: 'other', nativeType: 'VARCHAR', toRaw: String };
  }
}

/** The driver writes a nested value otherwise than DuckDB does. DuckDB reads that back unless it has text or a map. */
function nestedColumn(name: string, nativeType: string): DuckdbColumn {
  const column = { name, type: 'other', nativeType, toRaw: String } as const;
  if (/\b(VARCHAR|BLOB|ENUM|UNION|MAP|INTERVAL)\b/.test(nativeType))
    return { ...column, loose: true, unsearchable: true };
  return { ...column, holds: (text) => /^[[{]/.test(String(text)) };
}

/** As DuckDB casts it to text. */
function readBlob({ bytes }: DuckDB.DuckDBBlobValue): RawValue {
  const escaped = (character: string): string =>
    `\\x${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[^ -~]|['"\\]/g, escaped);
}

function decimalReader(scale: number): (decimal: DuckDB.DuckDBDecimalValue) => RawValue {
  const divisor = Number(`1e${scale}`);
  return (decimal) => {
    const unscaled = Number(decimal.value);
    return Math.abs(unscaled) < SHORT_DECIMAL && scale <= 22 ? unscaled / divisor : decimal.toString();
  };
}

function readDate({ days, isFinite: finite }: DuckDB.DuckDBDateValue): RawValue {
  return finite ? days * DAY : infinity(days > 0);
}

function readTimestamp({ micros, isFinite: finite }: DuckDB.DuckDBTimestampValue): RawValue {
  if (!finite) return infinity(micros > 0n);
  const rest = ((micros % 1000n) + 1000n) % 1000n;
  const time = Number((micros - rest) / 1000n);
  return rest === 0n ? time : formatMoment({ time, finer: String(rest).padStart(3, '0') }, 'timestamp');
}

function infinity(positive: boolean): string {
  return positive ? 'infinity' : '-infinity';
}
