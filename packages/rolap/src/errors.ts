/** The prefix of a code says whose problem the error is. */
export type EngineErrorCode = `${'SCHEMA' | 'ACCESS' | 'LIMIT' | 'CONFIG' | 'PLUGIN'}_${string}`;

export interface EngineErrorOptions {
  readonly code: EngineErrorCode;
  readonly message: string;
  /** Names that the user may have meant, nearest first. */
  readonly suggestions?: readonly string[];
  readonly cause?: unknown;
}

/** A failure that has no place in a statement or a schema's text: a bad setting, a limit, data at odds with the schema. */
export class EngineError extends Error {
  override readonly name = 'EngineError';
  readonly code: EngineErrorCode;
  readonly suggestions: readonly string[];

  constructor({ code, message, suggestions = [], cause }: EngineErrorOptions) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.suggestions = suggestions;
  }
}
