// All that the engine knows of a schema as it is written: its text, its problems, and the types that callers hand in
// and get back. Its elements are read in `translate/` alone.

export {
  type AnySchemaSource as SchemaSource,
  DEFAULT_SCHEMA_LIMITS,
  type RoleInput,
  type Schema,
  type Schema4,
  SchemaError,
  type SchemaErrorCode,
  type SchemaProblem,
  type SourcePosition,
  schemaText,
  writeSchema,
} from '@cubewright/schema';
