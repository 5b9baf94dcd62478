import { setImmediate } from 'node:timers/promises';
import { driverFault, readingBatch } from '../driver/check-batch.ts';
import type { Batch } from '../driver/driver.ts';
import type { ColumnBatch, ColumnInfo, Result, ResultColumn, Rows } from '../result/result.ts';
import type { SelectColumn } from '../statement/select.ts';
import type { SqlValue } from '../statement/value.ts';
import { type ColumnBuilder, ListColumnBuilder, NumberColumnBuilder, ValueColumnBuilder } from './column-builders.ts';
import { valueFromRaw } from './from-raw.ts';

/** Joining the batches of a longer column takes long enough for other work to notice. */
const MANY_ROWS = 200_000;
const BUILDERS = { number: NumberColumnBuilder, value: ValueColumnBuilder, each: ListColumnBuilder };

/** Reads all batches into columns. */
export async function readColumns(
  batches: AsyncIterable<Batch>,
  selected: readonly SelectColumn[],
): Promise<Omit<Result, 'sql'>> {
  let builders: ColumnBuilder[] | undefined;
  let rowCount = 0;
  for await (const batch of batches) {
    if (batch.columns.length !== selected.length) {
      throw driverFault(`it has ${batch.columns.length} columns, where ${selected.length} were selected`);
    }
    builders ??= batch.columns.map((column, index) => new BUILDERS[selected[index]?.read ?? 'value'](column));
    for (const [index, builder] of builders.entries())
      readingBatch(() => builder.append(batch.reader(index), batch.rowCount));
    rowCount += batch.rowCount;
  }
  if (!builders) throw driverFault('a query must give at least one batch');
  const columns: ResultColumn[] = [];
  for (const builder of builders) {
    columns.push(builder.finish());
    if (rowCount > MANY_ROWS) await setImmediate();
  }
  return { rowCount, columns };
}

/** Reads all batches into rows. */
export async function readRows(batches: AsyncIterable<Batch>): Promise<Rows> {
  const parts: Rows[] = [];
  for await (const batch of batches) parts.push(batchRows(batch));
  return { columns: parts[0]?.columns ?? [], rows: parts.flatMap((part) => part.rows) };
}

export function batchRows(batch: Batch): Rows {
  const rows = readingBatch(() => {
    const readers = batch.columns.map((_, index) => batch.reader(index));
    return Array.from({ length: batch.rowCount }, (_, row) =>
      batch.columns.map((column, index) => valueFromRaw(readers[index]!(row), column, false)),
    );
  });
  return { columns: batch.columns.map(columnInfo), rows };
}

export function batchColumns(batch: Batch): ColumnBatch {
  const { rowCount } = batch;
  const columns = batch.columns.map((column, index) => {
    const values: SqlValue[] = [];
    readingBatch(() => {
      const read = batch.reader(index);
      for (let row = 0; row < rowCount; row++) values.push(valueFromRaw(read(row), column, true));
    });
    const isSingle = column.type === 'float' && column.holds?.(Number.MAX_VALUE) === false;
    return { ...columnInfo(column), values, ...(column.padded && { padded: true }), ...(isSingle && { isSingle }) };
  });
  return { rowCount, columns };
}

export function columnInfo({ name, type }: ColumnInfo): ColumnInfo {
  return { name, type };
}
