/** A place in a schema's text. Both numbers start at 1. */
export interface SourcePosition {
  readonly line: number;
  readonly column: number;
}

/** The engine adds `SCHEMA_` codes of its own, for what needs a database or MDX. */
export type SchemaErrorCode = `SCHEMA_${string}` | `LIMIT_${string}` | `CONFIG_${string}`;

/** Something wrong with a schema. An error stops it from loading; a warning does not. */
export interface SchemaProblem {
  readonly severity: 'error' | 'warning';
  readonly code: SchemaErrorCode;
  /** The cause, without the place or the suggestions. */
  readonly message: string;
  /** Absent when the schema has no text. */
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** The nearest names that would be right. */
  readonly suggestions: readonly string[];
}
