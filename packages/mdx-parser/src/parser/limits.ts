import { MdxError } from '../mdx-error.ts';
import type { Source, Span } from '../span.ts';

export interface ParseOptions {
  /** Where the text came from, for errors: "the formula of [Measures].[Profit]", or a file's name. */
  readonly sourceName?: string;
  /** The longest text that is accepted, in UTF-16 units. 8,000,000 by default. */
  readonly maxStatementLength?: number;
  /** The most tokens in the text, which bounds the memory of its tree. 1,000,000 by default. */
  readonly maxStatementTokens?: number;
  /**
   * How deeply brackets, calls, operators and subselects may nest. 500 by default. A chain such as
   * `a + b + c` does not nest, however long it is.
   */
  readonly maxNestingDepth?: number;
}

export const DEFAULT_PARSE_LIMITS: Required<Omit<ParseOptions, 'sourceName'>> = Object.freeze({
  maxStatementLength: 8_000_000,
  maxStatementTokens: 1_000_000,
  maxNestingDepth: 500,
});

/** The source for a text that is within the limit on length. */
export function admit(text: string, options: ParseOptions): Source {
  const { sourceName, maxStatementLength = DEFAULT_PARSE_LIMITS.maxStatementLength } = options;
  if (text.length > maxStatementLength) {
    throw new MdxError({
      code: 'LIMIT_STATEMENT_LENGTH',
      message: `The MDX is ${text.length} characters long, and maxStatementLength allows ${maxStatementLength}.`,
    });
  }
  return sourceName === undefined ? { text } : { text, name: sourceName };
}

export function tooManyTokens(maxStatementTokens: number, span: Span): MdxError {
  return new MdxError({
    code: 'LIMIT_STATEMENT_LENGTH',
    message: `The MDX has more than the ${maxStatementTokens} tokens that maxStatementTokens allows.`,
    span,
  });
}

export function nestedTooDeeply(maxNestingDepth: number, span: Span): MdxError {
  return new MdxError({
    code: 'LIMIT_NESTING_DEPTH',
    message: `The MDX is nested more deeply than the ${maxNestingDepth} levels that maxNestingDepth allows.`,
    span,
  });
}

/** Runs a parser. With a `maxNestingDepth` above what the call stack holds, the stack is the limit. */
export function withinStack<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    // Firefox calls a stack overflow an InternalError.
    if (!(error instanceof RangeError || (error instanceof Error && error.name === 'InternalError'))) throw error;
    throw new MdxError({
      code: 'LIMIT_NESTING_DEPTH',
      message: 'The MDX is nested more deeply than the call stack allows, although it is within maxNestingDepth.',
      cause: error,
    });
  }
}
