export { type DuckdbOptions, duckdb, duckdbDialect } from '@cubewright/dialects/duckdb';
