import type { SelectStatement } from '@cubewright/mdx-parser';
import { Compilation } from '../compile/compilation.ts';
import type { ParameterInfo } from '../compile/parameters/parameter.ts';
import type { StatementOptions } from '../compile/statement-options.ts';
import { compileQuery } from './compile-query.ts';
import { settle } from './driver.ts';

/** The parameters that a query defines or reads, also through the cube's formulas. No cell is read. */
export function listParameters(select: SelectStatement, options: StatementOptions): Promise<ParameterInfo[]> {
  const compilation = new Compilation(options, select);
  return settle(compilation.execution, () => {
    compileQuery(select, compilation);
    for (let inner = select.from; inner.kind === 'select'; inner = inner.from) compileQuery(inner, compilation);
    return Array.from(compilation.usedParameters, (parameter) => parameter.describe());
  });
}
