import { type Expression, rewrite, type Statement, walk } from '@cubewright/mdx-parser';
import type { Engine } from '@cubewright/rolap';
import type { Parameters } from '../request/read-request.ts';

export interface Bound {
  readonly statement: Statement;
  /** Those that are left for the engine. */
  readonly parameters: Parameters;
}

/** Clients write `@name` and never declare it. Each such parameter that the request gives becomes a literal. */
export function bindUndeclared(statement: Statement, parameters: Parameters, { schema }: Engine): Bound {
  const undeclared = new Map(Object.entries(parameters));
  if (undeclared.size === 0) return { statement, parameters };
  for (const { name } of schema.parameters) undeclared.delete(name);
  for (const node of walk(statement)) {
    if (node.kind === 'call') undeclared.delete(parameterOf(node, 'parameter') ?? '');
  }

  const left = { ...parameters };
  const bound = rewrite(statement, (node) => {
    const name = parameterOf(node, 'paramref');
    if (name === undefined || !undeclared.has(name)) return node;
    delete left[name];
    return { ...literalOf(undeclared.get(name) ?? null), ...(node.span && { span: node.span }) };
  });
  return { statement: bound, parameters: left };
}

function parameterOf(node: Expression, functionName: string): string | undefined {
  const first = node.kind === 'call' && node.name.toLowerCase() === functionName ? node.args[0] : undefined;
  return first?.kind === 'string' ? first.value : undefined;
}

function literalOf(value: Parameters[string]): Expression {
  if (value === null) return { kind: 'null' };
  if (typeof value === 'string') return { kind: 'string', value };
  if (typeof value === 'number') return { kind: 'number', value, text: String(value) };
  // MDX has no literal for a truth value.
  return { kind: 'call', syntax: 'infix', name: '=', args: [literalOf(1), literalOf(Number(value))] };
}
