import { MdxError, type ParseOptions, parseStatement, type Statement } from '@cubewright/mdx-parser';
import type { Engine, QueryOptions } from '@cubewright/rolap';
import type { Answer } from '../output/render.ts';

export type Question = Extract<Statement, { kind: 'select' | 'drillthrough' }>;

export function parseQuestion(mdx: string, limits?: ParseOptions): Question {
  const statement = parseStatement(mdx, limits);
  if (statement.kind === 'select' || statement.kind === 'drillthrough') return statement;
  const message = `Expected SELECT or DRILLTHROUGH, not ${statement.kind.toUpperCase()}.`;
  throw new MdxError({ code: 'MDX_NOT_A_QUERY', message, span: statement.span });
}

export function ask(engine: Engine, question: Question, options: QueryOptions): Promise<Answer> {
  return question.kind === 'select' ? engine.query(question, options) : engine.drillthrough(question, options);
}
