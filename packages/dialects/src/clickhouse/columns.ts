import type { RowColumn } from '../driver/driver.ts';
import { holdsDecimal, holdsInteger, holdsSingleFloat, holdsUuid, holdsYears } from '../driver/holds.ts';
import { withoutZeroFraction } from '../values/moments.ts';

type Kind = Omit<RowColumn, 'name'>;

const WRAPPER = /^(?:Nullable|LowCardinality)\((.*)\)$|^SimpleAggregateFunction\(\w+, (.*)\)$/s;

export function clickhouseColumn(name: string, declared: string): RowColumn {
  const wrapped = WRAPPER.exec(declared);
  if (wrapped) return clickhouseColumn(name, wrapped[1] ?? wrapped[2]!);
  const kind = kindOf(declared);
  return { name, ...kind, nativeType: `Nullable(${kind.nativeType ?? declared})` };
}

/** A cast wraps or clamps what is out of range, so each type says what it holds. */
function kindOf(declared: string): Kind {
  const [, family = '', size = '0', scale = '0'] = /^(\w+)(?:\((\d+)(?:, (\d+))?)?/.exec(declared) ?? [];
  const integer = /^(U?)Int(\d+)$/.exec(family);
  if (integer) return { type: 'integer', holds: holdsInteger(Number(integer[2]), integer[1] ? 'unsigned' : 'signed') };
  switch (family) {
    case 'String':
      return { type: 'text' };
    case 'FixedString':
      return { type: 'other', nativeType: 'String', convert: (text: string) => text.replace(/(?<!\0)\0+$/, '') };
    case 'Bool':
      return { type: 'boolean' };
    case 'Decimal':
      return { type: 'decimal', holds: holdsDecimal(Number(size), Number(scale)) };
    case 'Float32':
      return { type: 'float', holds: holdsSingleFloat, convert: float };
    case 'Float64':
      return { type: 'float', convert: float };
    case 'Date':
      return { type: 'date', holds: (day) => String(day) >= '1970' && String(day) <= '2149-06-06' };
    case 'Date32':
      return { type: 'date', holds: holdsYears(1900, 2299) };
    case 'DateTime':
      return { type: 'timestamp', nativeType: "DateTime('UTC')", holds: holdsYears(1970, 2106, 0) };
    case 'DateTime64': {
      const holds = Number(size) < 9 ? holdsYears(1, 9999, Number(size)) : holdsYears(1678, 2261, 9);
      return { type: 'timestamp', nativeType: `DateTime64(${size}, 'UTC')`, holds };
    }
    case 'Time':
    case 'Time64':
      return { type: 'time', convert: withoutZeroFraction };
    case 'UUID':
      return { type: 'other', holds: holdsUuid };
    case 'Array':
    case 'Tuple':
    case 'Map':
      return { type: 'other', nativeType: 'String', loose: true, convert: (value: unknown) => JSON.stringify(value) };
    default:
      return {
        type: 'other',
        nativeType: 'String',
        convert: (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value)),
      };
  }
}

function float(value: number | string): number {
  return typeof value === 'number' ? value : Number(value.replace('inf', 'Infinity'));
}
