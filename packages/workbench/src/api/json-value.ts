import type { JsonValue } from './types.ts';

export function jsonValue(value: JsonValue | Date | bigint): JsonValue {
  if (value instanceof Date) return value.toJSON()?.replace(/(\.000)?Z$/, '') ?? null;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}
