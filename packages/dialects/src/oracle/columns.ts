import type { Metadata } from 'oracledb';
import type { RowColumn } from '../driver/driver.ts';
import { holdsDecimal, holdsHex, holdsSingleFloat, holdsYears } from '../driver/holds.ts';
import type { Parameter } from '../statement/value.ts';
import { shortestSingle } from '../values/numbers.ts';
import { oracleDialect } from './dialect.ts';

type Kind = Omit<RowColumn, 'name'>;
export type Field = Pick<Metadata<unknown>, 'name' | 'dbTypeName' | 'precision' | 'scale'>;

/** The longest text that SQL can compare, in bytes. */
const holdsText = (value: Parameter): boolean => Buffer.byteLength(String(value)) <= 4000;
const holdsNationalText = (value: Parameter): boolean => String(value).length <= 2000;
const TEXT: Kind = { type: 'text', nativeType: 'varchar2(4000)', holds: holdsText };
const PADDED: Kind = { ...TEXT, nativeType: 'char', padded: true };
const ZONED: Kind = { type: 'timestamp', nativeType: 'timestamp with time zone', holds: holdsYears(1, 9999, 9) };

const KINDS: Readonly<Record<string, Kind>> = {
  VARCHAR2: TEXT,
  NVARCHAR2: { ...TEXT, nativeType: 'nvarchar2(2000)', holds: holdsNationalText },
  CHAR: PADDED,
  NCHAR: { ...PADDED, nativeType: 'nchar', holds: (value) => String(value).length <= 1000 },
  BOOLEAN: { type: 'boolean', nativeType: 'boolean' },
  BINARY_DOUBLE: { type: 'float', nativeType: 'binary_double' },
  BINARY_FLOAT: { type: 'float', nativeType: 'binary_float', holds: holdsSingleFloat, convert: shortestSingle },
  // A DATE has a time of day.
  DATE: { type: 'timestamp', nativeType: 'date', holds: holdsYears(1, 9999, 0) },
  TIMESTAMP: { type: 'timestamp', nativeType: 'timestamp', holds: holdsYears(1, 9999, 9) },
  'TIMESTAMP WITH TIME ZONE': ZONED,
  'TIMESTAMP WITH LOCAL TIME ZONE': ZONED,
  RAW: { type: 'other', nativeType: 'raw(2000)', holds: holdsHex, convert: otherText },
};

export function oracleColumn({ name, dbTypeName = '', precision = 0, scale }: Field): RowColumn {
  if (dbTypeName !== 'NUMBER') {
    return { name, ...(KINDS[dbTypeName] ?? { type: 'other', nativeType: TEXT.nativeType, convert: otherText }) };
  }
  // A computed number has no precision, and may have a fraction whatever its scale says.
  return precision > 0 && scale === 0
    ? { name, type: 'integer', nativeType: 'number', holds: holdsDecimal(precision, 0) }
    : { name, type: 'decimal', nativeType: 'number', holds: holdsDecimal(250, 125) };
}

/**
 * A query that gives the dates of another as text. The driver would build each in the process's time zone, which
 * moves an hour that the zone skips, and would drop what is finer than a millisecond.
 */
export function withDatesAsText(query: string, fields: readonly Field[]): string {
  const kinds = fields.map(({ dbTypeName = '' }) => KINDS[dbTypeName]);
  if (!kinds.some((kind) => kind?.type === 'timestamp')) return query;
  const columns = fields.map(({ name, dbTypeName }, index) => {
    const column = oracleDialect.quoteIdentifier(name);
    if (kinds[index]?.type !== 'timestamp') return column;
    const operand = kinds[index] === ZONED ? `sys_extract_utc(${column})` : column;
    return `to_char(${operand}, 'YYYY-MM-DD HH24:MI:SS${dbTypeName === 'DATE' ? '' : '.FF9'}') as ${column}`;
  });
  return `select ${columns.join(', ')} from (${query}\n)`;
}

function otherText(value: unknown): string {
  if (value instanceof Buffer) return value.toString('hex');
  return typeof value === 'string' ? value : JSON.stringify(value);
}
