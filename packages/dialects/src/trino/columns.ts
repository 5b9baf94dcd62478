import type { RowColumn } from '../driver/driver.ts';
import { holdsDecimal, holdsHex, holdsInteger, holdsSingleFloat, holdsUuid, holdsYears } from '../driver/holds.ts';
import { withoutZeroFraction } from '../values/moments.ts';
import { withOffset } from './zoned-timestamps.ts';

type Kind = Omit<RowColumn, 'name'>;

const INTEGER_BITS: Readonly<Partial<Record<string, number>>> = { tinyint: 8, smallint: 16, integer: 32, bigint: 64 };

/** The types that have no cast to text, and are grouped and compared as JSON. */
export const STRUCTURED = /^(array|map|row|json)\b/;

export function trinoColumn(name: string, declared: string): RowColumn {
  return { name, nativeType: declared, ...kindOf(declared) };
}

/** A cast rounds or cuts what does not fit, so each type says what it holds. */
function kindOf(declared: string): Kind {
  if (STRUCTURED.test(declared)) return { type: 'other', holds: () => true, convert: jsonText };
  const [size = 0, scale = 0] = declared.match(/\d+/g)?.map(Number) ?? [];
  const family = declared.replace(/\(.*\)/, '');
  const bits = INTEGER_BITS[family];
  if (bits) return { type: 'integer', holds: holdsInteger(bits) };
  switch (family) {
    case 'varchar':
      return { type: 'text', nativeType: 'varchar' };
    case 'char':
      return {
        type: 'text',
        padded: true,
        holds: (text) => [...String(text)].length <= size && !String(text).endsWith(' '),
      };
    case 'boolean':
      return { type: 'boolean' };
    case 'decimal':
      return { type: 'decimal', holds: holdsDecimal(size, scale) };
    case 'real':
      return { type: 'float', holds: holdsSingleFloat };
    case 'double':
      return { type: 'float' };
    case 'date':
      return { type: 'date', holds: holdsYears(1, 9999) };
    case 'time':
      return {
        type: 'time',
        convert: withoutZeroFraction,
        holds: (time) => String(time) < '24' && (String(time).split('.')[1] ?? '').length <= size,
      };
    case 'time with time zone':
      return { type: 'other', loose: true };
    case 'timestamp':
      return { type: 'timestamp', holds: holdsYears(1, 9999, size) };
    case 'timestamp with time zone':
      return { type: 'timestamp', holds: holdsYears(1, 9999, size), convert: withOffset };
    case 'uuid':
      return { type: 'other', holds: holdsUuid };
    case 'varbinary':
      return { type: 'other', holds: holdsHex, convert: (text: string) => Buffer.from(text, 'base64').toString('hex') };
    default:
      return { type: 'other', convert: jsonText };
  }
}

function jsonText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}
