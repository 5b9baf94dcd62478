import { MdxError, parseStatement, type SelectStatement, type Statement } from '@cubewright/mdx-parser';
import { QueryMemory } from '../memory/query-memory.ts';
import type { Settings } from '../settings/settings.ts';

/** The most that a token takes in a syntax tree. */
const TOKEN_BYTES = 170;
const FEW_TOKENS = 10_000;

/** The syntax tree of a request's statement. Text is parsed within the engine's limits. */
export function readStatement(mdx: string | Statement, settings: Settings): Statement {
  if (typeof mdx !== 'string') return mdx;
  const mostTokens = Math.min(mdx.length, settings.maxStatementTokens);
  if (mostTokens > FEW_TOKENS) new QueryMemory(settings).checkShared(mostTokens * TOKEN_BYTES);
  return parseStatement(mdx, settings);
}

export function readSelect(mdx: string | SelectStatement, settings: Settings): SelectStatement {
  const statement = readStatement(mdx, settings);
  if (statement.kind === 'select') return statement;
  throw new MdxError({
    code: 'MDX_NOT_A_QUERY',
    message: `A query is a SELECT statement, not a ${statement.kind.toUpperCase()} statement.`,
    span: statement.span,
  });
}
