import { MdxError, type Span } from '@cubewright/mdx-parser';
import type { CalcSettings } from './settings.ts';

/** Every code that compiling or evaluating a statement can give. */
export type CalcErrorCode =
  | 'ACCESS_HIDDEN_ARGUMENT'
  | 'ACCESS_NO_MEASURES'
  | 'LIMIT_CANCELLED'
  | 'LIMIT_CELLS'
  | 'LIMIT_ITERATIONS'
  | 'LIMIT_LOAD_PASSES'
  | 'LIMIT_PATTERN_LENGTH'
  | 'LIMIT_RECURSION'
  | 'LIMIT_STRING_LENGTH'
  | 'LIMIT_TIMEOUT'
  | 'LIMIT_TUPLES'
  | 'MDX_AMBIGUOUS_HIERARCHY'
  | 'MDX_ARGUMENT_TYPE'
  | 'MDX_ARGUMENT_VALUE'
  | 'MDX_CALCULATED_IN_SUBSELECT'
  | 'MDX_CANNOT_DRILL'
  | 'MDX_CELL_MEMBERS'
  | 'MDX_CELL_OUT_OF_RANGE'
  | 'MDX_COMPOUND_CURRENT_MEMBER'
  | 'MDX_CYCLE'
  | 'MDX_DUPLICATE_HIERARCHY'
  | 'MDX_EXPRESSION_TYPE'
  | 'MDX_HIERARCHY_MISMATCH'
  | 'MDX_INVALID_FORMULA'
  | 'MDX_INVALID_PARAMETER'
  | 'MDX_UNKNOWN_PARAMETER'
  | 'MDX_NO_AGGREGATOR'
  | 'MDX_NOT_A_QUERY'
  | 'MDX_RAISED'
  | 'MDX_UNKNOWN_CUBE'
  | 'MDX_UNKNOWN_FUNCTION'
  | 'MDX_UNKNOWN_MEMBER'
  | 'MDX_UNKNOWN_NAME'
  | 'MDX_UNKNOWN_PROPERTY'
  | 'MDX_UNSUPPORTED_FUNCTION'
  | 'MDX_VALUE_TYPE'
  | 'PLUGIN_DUPLICATE'
  | 'PLUGIN_FAILED'
  | 'PLUGIN_INVALID'
  | 'PLUGIN_NOT_FOUND'
  | 'PLUGIN_SPI_VERSION';

export function calcError(
  code: CalcErrorCode,
  message: string,
  span?: Span,
  suggestions?: readonly string[],
): MdxError {
  return new MdxError({ code, message, span, suggestions });
}

/** A refusal that names the setting which would lift it. */
export function limitError(code: CalcErrorCode, problem: string, setting: keyof CalcSettings, limit: number): MdxError {
  return calcError(code, `${problem} The setting ${setting} allows ${limit.toLocaleString('en-US')}.`);
}

/** Whether an error spoils only the cell that met it. A limit, a cancellation, a hang or a bug ends the whole query. */
export function isCellError(error: unknown): error is MdxError {
  return error instanceof MdxError && !error.code.startsWith('LIMIT_') && error.code !== 'PLUGIN_TIMEOUT';
}

export function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error) || error instanceof MdxError) return false;
  // No regular expression: V8 ends the process if it has to compile one while the stack is nearly full.
  return error.message.includes('call stack') || error.message.includes('too much recursion');
}
