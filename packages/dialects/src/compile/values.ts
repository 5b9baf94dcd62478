import { sql } from 'kysely';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import type { Parameter, SqlValue } from '../statement/value.ts';
import { NOT_FINITE, ownType, toParameter } from '../values/to-parameter.ts';
import { NULL } from './fragments.ts';

/** A value that no column gives a type. A finite number is written out, so that it mixes with any numeric type. */
export function constantSql(value: SqlValue, dialect: Dialect): Sql {
  if (value === null) return NULL;
  if (typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value))) return numeralSql(value);
  const type = ownType(value);
  return dialect.bind(requireParameter(value, { name: 'a constant', type }), dialect.typeName({ type }));
}

/** Only for what is known to be a number, or the digits of one. */
export function numeralSql(numeral: number | bigint | string): Sql {
  return sql.raw(String(numeral).startsWith('-') ? `(${numeral})` : String(numeral));
}

/** The value as its column would hold it; undefined if nothing in the column can equal it. */
export function keyParameter(value: SqlValue, column: DriverColumn): Parameter | undefined {
  const parameter = toParameter(value, column.type);
  if (parameter === null) return null;
  if (parameter === undefined && column.unbounded && NOT_FINITE.test(String(value))) return String(value);
  if (parameter === undefined) {
    const isPlain = typeof value === 'string' || (typeof value === 'number' && Number.isFinite(value));
    return isPlain && column.strays?.(value) ? value : undefined;
  }
  return column.holds?.(parameter) === false ? undefined : parameter;
}

export function requireParameter(value: SqlValue, column: DriverColumn): Parameter {
  const parameter = value === undefined ? undefined : toParameter(value, column.type);
  // A fraction is rounded to fit, but some databases would wrap or clamp what is out of range.
  const isRanged = parameter !== null && (column.type === 'integer' || column.type === 'date');
  if (parameter !== undefined && !(isRanged && column.holds?.(parameter) === false)) return parameter;
  const shown = typeof value === 'string' || value instanceof Date ? JSON.stringify(value) : String(value);
  throw new DatabaseError({
    code: 'DATABASE_VALUE',
    message: `${shown} does not fit ${column.name}, whose type is ${column.type}.`,
  });
}

/** Converts rows for the columns that will hold them, and gives a list per column. */
export function parameterColumns(
  rows: readonly (readonly SqlValue[])[],
  columns: readonly DriverColumn[],
): Parameter[][] {
  const uneven = rows.find((row) => row.length !== columns.length);
  if (uneven) {
    const names = columns.map((column) => column.name).join(', ');
    const message = `A row has ${uneven.length} values for the ${columns.length} columns ${names}.`;
    throw new DatabaseError({ code: 'DATABASE_VALUE', message });
  }
  return columns.map((column, index) => rows.map((row) => requireParameter(row[index]!, column)));
}
