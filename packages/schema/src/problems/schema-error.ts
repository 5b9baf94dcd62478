import type { SchemaErrorCode, SchemaProblem } from './problem.ts';

export interface SchemaErrorOptions {
  readonly code: SchemaErrorCode;
  readonly message: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly suggestions?: readonly string[] | undefined;
  /** Everything that was found, this error included. */
  readonly problems?: readonly SchemaProblem[] | undefined;
  readonly cause?: unknown;
}

/** A schema cannot be read or used. The fields tell of the first error, and `problems` lists all that was found. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
  readonly code: SchemaErrorCode;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly suggestions: readonly string[];
  readonly problems: readonly SchemaProblem[];

  constructor({ code, message, line, column, suggestions = [], problems, cause }: SchemaErrorOptions) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.line = line;
    this.column = column;
    this.suggestions = suggestions;
    this.problems = problems ?? [{ severity: 'error', code, message, line, column, suggestions }];
  }
}
