import type { FieldPacket } from 'mysql2';
import type { RowColumn } from '../driver/driver.ts';
import { holdsDecimal, holdsHex, holdsInteger, holdsSingleFloat, holdsYears } from '../driver/holds.ts';
import type { Parameter } from '../statement/value.ts';
import { withoutZeroFraction } from '../values/moments.ts';
import { shortestSingle } from '../values/numbers.ts';

type Kind = Omit<RowColumn, 'name'>;

const FLAGS = { primaryKey: 2, uniqueKey: 4, otherKey: 8, unsigned: 32 };
const BINARY_CHARSET = 63;
/** The protocol's codes for types. */
const [TINY, BIT, GEOMETRY, JSON_TYPE] = [1, 16, 255, 245];
const INTEGER_BITS: Readonly<Record<number, number>> = { 1: 8, 2: 16, 9: 24, 3: 32, 8: 64 };

const isFiniteNumber = (value: Parameter): boolean => Number.isFinite(Number(value));
/** A date may have zero for its month or day. */
const MOMENT = {
  holds: holdsYears(1, 9999),
  strays: (value: Parameter) => /^\d{4}-\d\d-\d\d[ \d:.]*$/.test(`${value}`),
};
const TIMESTAMP: Kind = { ...MOMENT, type: 'timestamp', nativeType: 'datetime(6)', convert: withoutZeroFraction };
const DECIMAL: Kind = { type: 'decimal', nativeType: 'decimal', holds: holdsDecimal(65 + 38, 38) };
const BOOLEAN: Kind = { type: 'boolean', nativeType: 'boolean' };

const KINDS: Readonly<Record<number, Kind>> = {
  0: DECIMAL,
  4: {
    type: 'float',
    nativeType: 'float',
    holds: (value) => isFiniteNumber(value) && holdsSingleFloat(value),
    convert: shortestSingle,
  },
  5: { type: 'float', nativeType: 'double', holds: isFiniteNumber },
  6: { type: 'other', nativeType: 'text' },
  7: TIMESTAMP,
  10: { ...MOMENT, type: 'date', nativeType: 'date' },
  11: {
    type: 'time',
    nativeType: 'time(6)',
    strays: (value) => /^-?\d+:\d\d:\d\d[.\d]*$/.test(`${value}`),
    convert: withoutZeroFraction,
  },
  12: TIMESTAMP,
  // Compared with a YEAR, 24 would mean 2024.
  13: {
    type: 'integer',
    nativeType: 'integer',
    holds: (year) => year === 0 || (Number(year) > 1900 && Number(year) < 2156),
  },
  246: DECIMAL,
  [JSON_TYPE]: { type: 'other', nativeType: 'text', loose: true },
  [GEOMETRY]: { type: 'other', nativeType: 'text', unsearchable: true, convert: (shape) => JSON.stringify(shape) },
};

export function mysqlColumn(field: FieldPacket, { tinyBooleans }: { readonly tinyBooleans: boolean }): RowColumn {
  const unique = (Number(field.flags) & (FLAGS.primaryKey | FLAGS.uniqueKey)) !== 0;
  const unindexed = !unique && (Number(field.flags) & FLAGS.otherKey) === 0;
  return { name: field.name, unique, unindexed, ...kindOf(field, tinyBooleans) };
}

function kindOf({ columnType = 0, columnLength, characterSet, flags }: FieldPacket, tinyBooleans: boolean): Kind {
  // BOOLEAN is another name for TINYINT(1), which also holds 2 and -1.
  if (columnType === TINY && columnLength === 1 && tinyBooleans) return { ...BOOLEAN, strays: Number.isInteger };
  const bits = INTEGER_BITS[columnType];
  if (bits) {
    const holds = holdsInteger(bits, Number(flags) & FLAGS.unsigned ? 'unsigned' : 'signed');
    return { type: 'integer', nativeType: 'integer', holds };
  }
  if (columnType === BIT) {
    const convert = (bytes: Buffer): bigint => BigInt(`0x0${bytes.toString('hex')}`);
    return columnLength === 1 ? { ...BOOLEAN, convert } : { type: 'integer', nativeType: 'integer', convert };
  }
  if (KINDS[columnType]) return KINDS[columnType];
  if (characterSet !== BINARY_CHARSET) return { type: 'text', nativeType: 'text' };
  return { type: 'other', nativeType: 'binary', holds: holdsHex, convert: (bytes: Buffer) => bytes.toString('hex') };
}
