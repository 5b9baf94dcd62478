import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';

/** A user-defined function has a class name or a script, and not both. */
export function functionSource({ schema, report }: Context): void {
  for (const declared of schema.userDefinedFunctions) {
    if ((declared.className === undefined) !== (declared.script === undefined)) continue;
    const message = `Function ${quote(declared.name)} needs either a className or a script.`;
    report.error([declared], { code: 'SCHEMA_FUNCTION_SOURCE', message });
  }
}
