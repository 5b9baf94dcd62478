// What other packages of Cubewright need of this one. It is no public API, and may change in any release.
export { type ColumnAppender, openWorkspace, type Workspace } from './duckdb/workspace.ts';
export { plainDigits } from './values/numbers.ts';
