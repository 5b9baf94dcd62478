import type { CellValue } from '@cubewright/udf-sdk';

/** A value for other programs to read: a date is its wall clock in ISO 8601, and `Infinity` and `NaN` are text. */
export function plainValue(value: CellValue): number | string | boolean | null {
  if (value instanceof Date) return value.toJSON()?.replace(/(\.000)?Z$/, '') ?? null;
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}
