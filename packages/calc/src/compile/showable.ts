import { type Expression, print } from '@cubewright/mdx-parser';
import { isCellError } from '../errors.ts';
import type { Compilation } from './compilation.ts';
import { Compiler } from './compiler.ts';

/** A formula's text, if the role could have written it. */
export function showable(formula: Expression, compilation: Compilation): string | undefined {
  try {
    new Compiler(compilation, compilation.names).compile(formula, true);
    return print(formula);
  } catch (error) {
    if (!isCellError(error)) throw error;
    return undefined;
  }
}
