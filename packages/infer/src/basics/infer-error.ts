export type InferErrorCode = 'CONFIG_DATA_FILE' | 'CONFIG_NO_DATA' | 'CONFIG_USAGE';

/** A file that cannot be read without a guess that might be wrong, or an option that matches nothing. */
export class InferError extends Error {
  override readonly name = 'InferError';
  /** Names that the user may have meant, nearest first. */
  readonly suggestions: readonly string[];

  constructor(
    readonly code: InferErrorCode,
    message: string,
    { suggestions = [], ...options }: { readonly suggestions?: readonly string[]; readonly cause?: unknown } = {},
  ) {
    super(message, options);
    this.suggestions = suggestions;
  }
}
