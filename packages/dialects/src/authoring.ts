// What the author of a dialect needs, beyond the main entry point.
export { sql } from 'kysely';
export { createDatabase } from './database/create-database.ts';
export { defineDialect } from './dialect/define-dialect.ts';
export type { Dialect, Sql, ValueList } from './dialect/dialect.ts';
export type { Batch, Connection, Driver, DriverColumn, RawValue, RowColumn } from './driver/driver.ts';
export { rowBatch } from './driver/driver.ts';
export { holdsDecimal, holdsInteger } from './driver/holds.ts';
export { parseServerUrl, type ServerUrl } from './driver/server-url.ts';
export type { DialectPackage } from './open-database.ts';
export type { Parameter } from './statement/value.ts';
