import { MdxError } from '../mdx-error.ts';
import type { Source, Span } from '../span.ts';

export interface ParseOptions {
  /** Where the text came from, for errors: "the formula of [Measures].[Profit]", or a file's name. */
  readonly sourceName?: string;
  /** The longest text that is accepted, in UTF-16 units. 8,000,000 by default. */
  readonly maxLength?: number;
  /** The most tokens in the text, which bounds the memory of its tree. 1,000,000 by default. */
  readonly maxTokens?: number;
  /**
   * How deeply brackets, calls, operators and subselects may nest. 500 by default. A chain such as
   * `a + b + c` does not nest, however long it is.
   */
  readonly maxDepth?: number;
}

const DEFAULT_MAX_LENGTH = 8_000_000;
export const DEFAULT_MAX_TOKENS = 1_000_000;
export const DEFAULT_MAX_DEPTH = 500;

/** The source for a text that is within the limit on length. */
export function admit(text: string, { sourceName, maxLength = DEFAULT_MAX_LENGTH }: ParseOptions): Source {
  if (text.length > maxLength) {
    throw new MdxError({
      code: 'LIMIT_STATEMENT_LENGTH',
      message: `The MDX is ${text.length} characters long, and maxLength allows ${maxLength}.`,
    });
  }
  return sourceName === undefined ? { text } : { text, name: sourceName };
}

export function tooManyTokens(maxTokens: number, span: Span): MdxError {
  return new MdxError({
    code: 'LIMIT_STATEMENT_LENGTH',
    message: `The MDX has more than the ${maxTokens} tokens that maxTokens allows.`,
    span,
  });
}

export function nestedTooDeeply(maxDepth: number, span: Span): MdxError {
  return new MdxError({
    code: 'LIMIT_NESTING_DEPTH',
    message: `The MDX is nested more deeply than the ${maxDepth} levels that maxDepth allows.`,
    span,
  });
}

/** Runs a parser. With a `maxDepth` above what the call stack holds, the stack is the limit. */
export function withinStack<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    // Firefox calls a stack overflow an InternalError.
    if (!(error instanceof RangeError || (error instanceof Error && error.name === 'InternalError'))) throw error;
    throw new MdxError({
      code: 'LIMIT_NESTING_DEPTH',
      message: 'The MDX is nested more deeply than the call stack allows, although it is within maxDepth.',
      cause: error,
    });
  }
}
