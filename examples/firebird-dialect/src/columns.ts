import { holdsDecimal, holdsInteger, type Parameter, type RowColumn } from '@cubewright/dialects/authoring';
import type { ColumnMetadata } from 'node-firebird';

/** The protocol's codes for types. */
const [VARCHAR, CHAR, DOUBLE, FLOAT, TIMESTAMP, BLOB, TIME, DATE, BOOLEAN] = [
  448, 452, 480, 482, 510, 520, 560, 570, 32764,
];
const INTEGER_BITS: Readonly<Partial<Record<number, number>>> = { 500: 16, 496: 32, 580: 64 };
const OCTETS = 1;
/** The most characters of UTF-8 in a VARCHAR. */
export const LONGEST_TEXT = 8191;

export interface FirebirdColumn extends RowColumn {
  /** The length of the text to read it as. The driver's dates depend on the time zone, and a blob is only a handle. */
  readonly asText?: number;
}

export function firebirdColumn(field: ColumnMetadata): FirebirdColumn {
  return { name: field.alias ?? '', ...kindOf(field) };
}

function kindOf(field: ColumnMetadata): Omit<FirebirdColumn, 'name'> {
  const { type, scale, subType } = field;
  const bits = INTEGER_BITS[type];
  // A sub-type marks a NUMERIC or a DECIMAL.
  if (bits && (scale < 0 || subType > 0)) {
    return { type: 'decimal', nativeType: `numeric(18, ${-scale})`, holds: holdsDecimal(18, -scale) };
  }
  if (bits) return { type: 'integer', nativeType: bits === 64 ? 'bigint' : 'integer', holds: holdsInteger(bits) };
  switch (type) {
    case VARCHAR:
    case CHAR:
      return textKind(field);
    case BLOB:
      return { type: 'text', nativeType: `varchar(${LONGEST_TEXT})`, asText: LONGEST_TEXT, holds: hasNoNul };
    case DOUBLE:
      return { type: 'float', nativeType: 'double precision', holds: (value) => typeof value === 'number' };
    case FLOAT:
      return { type: 'float', nativeType: 'float', holds: (value) => Math.fround(Number(value)) === value };
    case BOOLEAN:
      return { type: 'boolean', nativeType: 'boolean' };
    case DATE:
      return { type: 'date', nativeType: 'date', asText: 10, holds: isMoment };
    case TIMESTAMP:
      return { type: 'timestamp', nativeType: 'timestamp', asText: 25, holds: isMoment };
    case TIME:
      return {
        type: 'time',
        nativeType: 'time',
        asText: 13,
        holds: (time) => String(time) < '24' && String(time).length <= 13,
        convert: (time: string) => time.replace(/\.?0*$/, ''),
      };
    default:
      return { type: 'other', asText: 64 };
  }
}

function textKind({ type, subType, length, relation }: ColumnMetadata): Omit<FirebirdColumn, 'name'> {
  // Bytes are stored, as a UUID is, unless they are the dialect's exact form of a text.
  if (subType === OCTETS && (relation || type === CHAR)) {
    return {
      type: 'other',
      nativeType: `varchar(${length}) character set octets`,
      holds: (value) => /^([\da-f]{2})*$/i.test(String(value)),
      convert: (bytes: Buffer) => bytes.toString('hex'),
    };
  }
  // The connection's UTF-8 has four bytes to a character. Text of no character set comes as it is.
  const characters = Math.min(subType === 0 ? length : Math.ceil(length / 4), LONGEST_TEXT);
  return {
    type: 'text',
    nativeType: `varchar(${characters})`,
    padded: type === CHAR,
    holds: hasNoNul,
    convert: String,
  };
}

function hasNoNul(value: Parameter): boolean {
  return !String(value).includes('\0');
}

/** Firebird keeps four digits of a second. */
function isMoment(value: Parameter): boolean {
  return /^\d{4}-[\d :-]+(\.\d{1,4})?$/.test(String(value));
}
