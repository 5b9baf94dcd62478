import { MdxError, type Span } from '@cubewright/mdx-parser';

export interface ErrorDetails {
  readonly span?: Span | undefined;
  readonly suggestions?: readonly string[];
  readonly cause?: unknown;
}

export function configError(code: `CONFIG_${string}`, message: string, details: ErrorDetails = {}): MdxError {
  return new MdxError({ code, message, ...details });
}

/** A mistake in the command line that only shows once the configuration is known. The exit code is that of usage. */
export function usageError(message: string, details: ErrorDetails = {}): MdxError {
  return configError('CONFIG_USAGE', message, details);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
