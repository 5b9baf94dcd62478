import type { SelectStatement } from '@cubewright/mdx-parser';
import type { ParameterInfo } from '../parameters/parameter.ts';
import { compileQuery } from './compile-query.ts';
import { settle } from './driver.ts';
import { Statement, type StatementOptions } from './statement.ts';

/** The parameters that a query defines or reads, also through the cube's formulas. No cell is read. */
export function listParameters(select: SelectStatement, options: StatementOptions): Promise<ParameterInfo[]> {
  const statement = new Statement(options, select);
  return settle(statement, () => {
    compileQuery(select, statement);
    for (let inner = select.from; inner.kind === 'select'; inner = inner.from) compileQuery(inner, statement);
    return Array.from(statement.usedParameters, (parameter) => parameter.describe());
  });
}
