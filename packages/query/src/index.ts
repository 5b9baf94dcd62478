export { type Edge, type FlatResult, type FlattenOptions, flatten } from './layout/flatten.ts';
export { type Sheet, type SheetCell, sheetOfFacts, sheetOfResult } from './layout/sheet.ts';
export { csvRecords, toCsv } from './writers/csv.ts';
