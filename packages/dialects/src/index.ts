export { datePartSql } from './compile/date-part.ts';
export type { PoolOptions } from './database/create-database.ts';
export type {
  CallOptions,
  Database,
  QueryOptions,
  Reader,
  RowSource,
  Snapshot,
  TableInfo,
} from './database/database.ts';
export { chooseSql } from './dialect/choose-sql.ts';
export type { Dialect } from './dialect/dialect.ts';
export { DatabaseError, type DatabaseErrorCode, type DatabaseErrorOptions } from './errors/database-error.ts';
export { type DialectPackage, type OpenOptions, openDatabase } from './open-database.ts';
export type {
  ColumnBatch,
  ColumnInfo,
  NumberColumn,
  Result,
  ResultColumn,
  Rows,
  ValueColumn,
} from './result/result.ts';
export { rowsOf, valueAt } from './result/result.ts';
export type {
  AggregateExpression,
  ArithmeticExpression,
  CaseExpression,
  ColumnExpression,
  Comparison,
  Expression,
  InSelect,
  InTuples,
  InValues,
  Predicate,
  RawSql,
} from './statement/expression.ts';
export type { InlineRows, Join, Ordering, Relation, Select, SelectColumn, SqlStatement } from './statement/select.ts';
export type { ForeignKey, TableDefinition, TableKeys } from './statement/table.ts';
export type { ColumnDefinition, ColumnType, SqlValue, TableName } from './statement/value.ts';
