export { type AnySchemaDocument, isMondrian4, type Schema4Document, type SchemaDocument } from './document.ts';
export type { SchemaFormat } from './format.ts';
export type {
  AggregateColumn,
  AggregateExclude,
  AggregateForeignKey,
  AggregateLevel,
  AggregateLevelProperty,
  AggregateMeasure,
  AggregateName,
  AggregatePattern,
  AggregateTable,
} from './model/aggregate-table.ts';
export type { CalculatedMember, CalculatedMemberProperty, NamedSet } from './model/calculation.ts';
export type { Annotations, DataType, Formatter, Script, Sql } from './model/common.ts';
export type { Aggregator, Cube, CubeUsage, Measure, VirtualCube, VirtualCubeMeasure } from './model/cube.ts';
export type {
  CubeDimension,
  Dimension,
  DimensionUsage,
  Hierarchy,
  MemberReaderParameter,
  VirtualCubeDimension,
} from './model/dimension.ts';
export type { Closure, Level, LevelType, Property } from './model/level.ts';
export type { Schema4, Schema4Input } from './model/mondrian4/schema.ts';
export type {
  ColumnDefinition,
  Hint,
  InlineTable,
  Join,
  JoinInput,
  Relation,
  RelationOrJoin,
  Table,
  View,
} from './model/relation.ts';
export {
  type CubeGrant,
  type DimensionGrant,
  type HierarchyGrant,
  type MemberGrant,
  type Role,
  type RoleInput,
  type RoleUsage,
  type RowFilter,
  roleModel,
  type SchemaGrant,
  type SharedTable,
} from './model/role.ts';
export {
  type Parameter,
  type Schema,
  type SchemaInput,
  schemaModel,
  type UserDefinedFunction,
} from './model/schema.ts';
export type { Calendar, TimeCalculations } from './model/time.ts';
export type { SchemaErrorCode, SchemaProblem, SourcePosition } from './problems/problem.ts';
export { SchemaError, type SchemaErrorOptions } from './problems/schema-error.ts';
export type { AnySchemaSource, ReadOptions, SchemaSource } from './read/parse-source.ts';
export { defineSchema, defineSchema4, readAnySchema, readSchema } from './read/read-schema.ts';
export { DEFAULT_SCHEMA_LIMITS, type SchemaLimits } from './source/limits.ts';
export { loadAnySchema, loadSchema, type ValidateOptions, validateSchema } from './validate/validate-schema.ts';
export { schemaText } from './write/schema-text.ts';
export { type WriteOptions, writeSchema } from './write/write-schema.ts';
