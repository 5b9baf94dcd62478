import { MdxError, parseStatement, type SelectStatement, type Statement } from '@cubewright/mdx-parser';
import { type MemoryOptions, QueryMemory } from '../memory/query-memory.ts';
import type { Settings } from '../settings/settings.ts';

/** The most that a token takes in a syntax tree. */
const TOKEN_BYTES = 170;
const FEW_TOKENS = 10_000;

export interface ReadingOptions extends MemoryOptions {
  readonly settings: Settings;
}

/** The syntax tree of a request's statement. Text is parsed within the engine's limits. */
export function readStatement(mdx: string | Statement, options: ReadingOptions): Statement {
  if (typeof mdx !== 'string') return mdx;
  const { settings } = options;
  const mostTokens = Math.min(mdx.length, settings.maxStatementTokens);
  if (mostTokens > FEW_TOKENS) new QueryMemory(options).checkShared(mostTokens * TOKEN_BYTES);
  return parseStatement(mdx, settings);
}

export function readSelect(mdx: string | SelectStatement, options: ReadingOptions): SelectStatement {
  const statement = readStatement(mdx, options);
  if (statement.kind === 'select') return statement;
  throw new MdxError({
    code: 'MDX_NOT_A_QUERY',
    message: `A query is a SELECT statement, not a ${statement.kind.toUpperCase()} statement.`,
    span: statement.span,
  });
}
