import { checkValue } from '../driver/check-batch.ts';
import type { DriverColumn, RawValue } from '../driver/driver.ts';
import type { SqlValue } from '../statement/value.ts';
import { formatMoment, parseMoment } from '../values/moments.ts';
import { exactInteger, exactNumber } from '../values/numbers.ts';
import { toParameter } from '../values/to-parameter.ts';

type Present = NonNullable<RawValue>;

/** What a driver gave, as the value that every database gives. `exact` keeps a too-fine timestamp as text. */
export function valueFromRaw(raw: RawValue, column: DriverColumn, exact: boolean): SqlValue {
  if (raw === null) return null;
  checkValue(raw, column);
  if (column.untyped) return typeof raw === 'bigint' ? exactInteger(raw) : raw;
  if (column.strays) {
    const converted = toParameter(raw, column.type);
    if (converted === undefined) return typeof raw === 'bigint' ? exactInteger(raw) : raw;
    if (typeof converted === 'boolean') return converted;
  }
  switch (column.type) {
    case 'integer':
    case 'decimal':
      if (typeof raw === 'string') return exactNumber(raw);
      return typeof raw === 'bigint' ? exactInteger(raw) : Number(raw);
    case 'float':
      return Number(raw);
    case 'boolean':
      return isTrue(raw);
    case 'date':
    case 'timestamp': {
      if (typeof raw !== 'string') return new Date(Number(raw));
      const moment = parseMoment(raw);
      if (!moment) return raw;
      return exact && moment.finer ? formatMoment(moment, 'timestamp') : new Date(moment.time);
    }
    default:
      return column.padded ? String(raw).replace(/(?<! ) +$/, '') : String(raw);
  }
}

/** A function that reads a column's values as the nearest doubles. Text that is no number gives NaN. */
export function numberReader({ type }: DriverColumn): (raw: Present) => number {
  switch (type) {
    case 'integer':
    case 'decimal':
    case 'float':
      return Number;
    case 'boolean':
      return (raw) => Number(isTrue(raw));
    case 'date':
    case 'timestamp':
      return (raw) => (typeof raw === 'string' ? (parseMoment(raw)?.time ?? Number.NaN) : Number(raw));
    default:
      return (raw) => (String(raw).trim() === '' ? Number.NaN : Number(raw));
  }
}

function isTrue(raw: Present): boolean {
  return raw === 't' || raw === 'true' || Number(raw) > 0;
}
