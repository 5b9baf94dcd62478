export { type Edge, type FlatResult, type FlattenOptions, flatten } from './layout/flatten.ts';
export {
  type Sheet,
  type SheetCell,
  type SheetNote,
  type SheetOptions,
  sheetOfFacts,
  sheetOfResult,
} from './layout/sheet.ts';
export { type SelectQuery, selectJsonSchema, selectModel } from './model/select-query.ts';
export type { Row, Table, TableColumn } from './table/table.ts';
export { sheetOfTable, toRows } from './table/to-rows.ts';
export { type Client, type ClientOptions, createClient } from './typed/client.ts';
export { type TypedQuery, type TypedRow, typed } from './typed/cube-types.ts';
export { csvRecords, toCsv } from './writers/csv.ts';
