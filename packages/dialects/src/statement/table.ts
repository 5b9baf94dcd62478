import type { ColumnDefinition, TableName } from './value.ts';

export interface TableKeys {
  /** Empty if the table has none. */
  readonly primaryKey: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
}

export interface ForeignKey {
  readonly columns: readonly string[];
  readonly references: TableName;
  readonly referencedColumns: readonly string[];
}

export interface TableDefinition extends TableName, Partial<TableKeys> {
  readonly columns: readonly ColumnDefinition[];
}
