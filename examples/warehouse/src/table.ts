import type { ColumnDefinition, SqlValue, TableDefinition } from '@cubewright/dialects';

export type Row = readonly SqlValue[];

export interface SampleTable {
  readonly definition: TableDefinition;
  /** Generates the rows one at a time, the same on every call. */
  rows(): Iterable<Row>;
}

type ColumnTypes = Readonly<Record<string, ColumnDefinition['type']>>;

/** Decimals have two places. */
export function defineTable(name: string, primaryKey: readonly string[], types: ColumnTypes): TableDefinition {
  const columns = Object.entries(types).map(
    ([column, type]): ColumnDefinition => ({
      name: column,
      type,
      ...(type === 'decimal' && { precision: 14, scale: 2 }),
    }),
  );
  return { name, columns, primaryKey };
}

export function toCents(amount: number): number {
  return Math.round(amount * 100) / 100;
}
