// All that the engine knows of a schema as it is written: its text, its problems, and the types that callers hand in
// and get back. Its elements are read in `translate/` alone.

export {
  DEFAULT_SCHEMA_LIMITS,
  type RoleInput,
  type Schema,
  SchemaError,
  type SchemaErrorCode,
  type SchemaProblem,
  type SchemaSource,
  type SourcePosition,
  schemaText,
  writeSchema,
} from '@cubewright/schema';
