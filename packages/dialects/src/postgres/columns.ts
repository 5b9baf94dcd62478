import type { DriverColumn } from '../driver/driver.ts';
import { holdsInteger, holdsSingleFloat, holdsUuid } from '../driver/holds.ts';
import type { Parameter } from '../statement/value.ts';

const holdsText = (value: Parameter): boolean => !String(value).includes('\0');

/** By object id, which is fixed for built-in types. A domain is reported as its base type. */
const TYPES: Readonly<Record<number, Omit<DriverColumn, 'name'>>> = {
  16: { type: 'boolean', nativeType: 'boolean' },
  17: { type: 'other', nativeType: 'bytea', holds: (value) => /^\\x([\da-f]{2})*$/.test(String(value)) },
  19: { type: 'text', nativeType: 'text', holds: holdsText },
  20: { type: 'integer', nativeType: 'bigint', holds: holdsInteger(64) },
  21: { type: 'integer', nativeType: 'smallint', holds: holdsInteger(16) },
  23: { type: 'integer', nativeType: 'integer', holds: holdsInteger(32) },
  25: { type: 'text', nativeType: 'text', holds: holdsText },
  700: { type: 'float', nativeType: 'real', holds: holdsSingleFloat },
  701: { type: 'float', nativeType: 'double precision' },
  790: { type: 'other', nativeType: 'money' },
  1042: { type: 'text', nativeType: 'bpchar', holds: holdsText, padded: true },
  1043: { type: 'text', nativeType: 'text', holds: holdsText },
  1082: { type: 'date', nativeType: 'date' },
  1083: { type: 'time', nativeType: 'time' },
  1114: { type: 'timestamp', nativeType: 'timestamp' },
  1184: { type: 'timestamp', nativeType: 'timestamptz' },
  1700: { type: 'decimal', nativeType: 'numeric', unbounded: true },
  2950: { type: 'other', nativeType: 'uuid', holds: holdsUuid },
};

export function postgresColumn({ name, dataTypeID }: { name: string; dataTypeID: number }): DriverColumn {
  return { name, ...(TYPES[dataTypeID] ?? { type: 'other', nativeType: 'text', loose: true }) };
}
