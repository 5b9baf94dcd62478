// A driver may be a stranger's. What it gives is checked, so that a mistake is named and never read as data.
import { inspect } from 'node:util';
import { DatabaseError } from '../errors/database-error.ts';
import type { ColumnInfo } from '../result/result.ts';
import type { Batch } from './driver.ts';

const TYPES = ['text', 'boolean', 'integer', 'decimal', 'float', 'date', 'time', 'timestamp', 'other'];

export function driverFault(problem: string, cause?: unknown): DatabaseError {
  return new DatabaseError({
    code: 'DATABASE_DRIVER',
    message: `The driver gave a malformed result: ${problem}.`,
    cause,
  });
}

/** `first` is the first batch of the same statement. */
export function checkBatch(batch: Batch, first: Batch | undefined): void {
  if (!Array.isArray(batch?.columns) || typeof batch.reader !== 'function') {
    throw driverFault('a batch must have columns, rowCount and reader, as rowBatch makes them');
  }
  const { columns, rowCount } = batch;
  if (!Number.isSafeInteger(rowCount) || rowCount < 0) throw driverFault(`its rowCount is ${inspect(rowCount)}`);
  if (first && first.columns.length !== columns.length) {
    throw driverFault(`one batch has ${first.columns.length} columns, and a later one ${columns.length}`);
  }
  for (const [index, column] of columns.entries()) {
    if (typeof column?.name !== 'string') throw driverFault(`column ${index + 1} has no name`);
    if (!TYPES.includes(column.type)) {
      throw driverFault(`the type of ${column.name} is ${inspect(column.type)}, and not one of ${TYPES.join(', ')}`);
    }
  }
}

/** Refuses what has no text of its own, such as `undefined` or a plain object. */
export function checkValue(value: unknown, { name }: ColumnInfo): void {
  if (value === undefined) throw driverFault(`a row has no value for ${name}. Rows are arrays, and NULL is null`);
  if (typeof value === 'object' && (value?.toString ?? Object.prototype.toString) === Object.prototype.toString) {
    throw driverFault(`a value of ${name} is an object. Give the column a convert function`);
  }
}

/** Does work that calls a batch's readers, which are the driver's code. */
export function readingBatch<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof DatabaseError) throw error;
    throw driverFault(`its rows cannot be read (${error instanceof Error ? error.message : error})`, error);
  }
}
