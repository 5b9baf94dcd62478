import { type Expression, print } from '@cubewright/mdx-parser';
import { Compiler } from '../compile/compiler.ts';
import { isCellError } from '../errors.ts';
import type { Statement } from '../query/statement.ts';

/** A formula's text, if the role could have written it. */
export function showable(formula: Expression, statement: Statement): string | undefined {
  try {
    new Compiler(statement, statement.names).compile(formula, true);
    return print(formula);
  } catch (error) {
    if (!isCellError(error)) throw error;
    return undefined;
  }
}
