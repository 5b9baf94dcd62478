import { type Batch, type RowColumn, rowBatch } from '../driver/driver.ts';
import { holdsInteger } from '../driver/holds.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { ColumnType } from '../statement/value.ts';
import { momentText, type Page } from './session.ts';

/** By the declared name, which may be any text: first the names that SQLite has no type for, then its own rules. */
const DECLARED: readonly (readonly [RegExp, ColumnType])[] = [
  [/^bool/i, 'boolean'],
  [/^(datetime|timestamp)/i, 'timestamp'],
  [/^date/i, 'date'],
  [/^time/i, 'time'],
  [/int/i, 'integer'],
  [/char|clob|text/i, 'text'],
  [/real|floa|doub/i, 'float'],
  [/^(dec|num)/i, 'decimal'],
];

export async function* pageBatches(
  statement: SqlStatement,
  read: (statement?: SqlStatement) => Promise<Page>,
): AsyncGenerator<Batch> {
  let page = await read(statement);
  const columns = page.columns.map((_, index) => columnOf(page, index));
  for (; !page.isLast; page = await read()) yield rowBatch(columns, page.rows);
  yield rowBatch(columns, page.rows);
}

function columnOf({ columns, rows }: Page, index: number): RowColumn {
  const { name, type: declared } = columns[index]!;
  const type = DECLARED.find(([pattern]) => pattern.test(declared ?? ''))?.[1];
  if (!type) {
    const sample = rows.find((row) => row[index] !== null)?.[index];
    return { name, type: typeOfValue(sample), nativeType: 'any', untyped: true, convert: plain };
  }
  if (type === 'text') return { name, type, nativeType: type, convert: plain };
  return {
    name,
    type,
    nativeType: type,
    holds: type === 'integer' ? holdsInteger(64) : undefined,
    // A declared type is only a preference: any column can hold any value.
    strays: () => true,
    convert: /^(date|time)/.test(type) ? (value) => plain(momentText(value, type)) : plain,
  };
}

function typeOfValue(value: unknown): ColumnType {
  if (typeof value === 'string') return 'text';
  return typeof value === 'number' || typeof value === 'bigint' ? 'decimal' : 'other';
}

function plain(value: unknown): string | number | bigint {
  return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : (value as string | number | bigint);
}
