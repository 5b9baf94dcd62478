import { parseExpression } from '../parser/parse.ts';
import type { Call, Expression } from '../syntax-tree.ts';

/** An expression as a tree, or as MDX text such as a member's unique name. */
export type ExpressionInput = Expression | string;

export function toExpression(input: ExpressionInput): Expression {
  return typeof input === 'string' ? parseExpression(input) : input;
}

export function functionCall(name: string, ...args: Expression[]): Call {
  return { kind: 'call', syntax: 'function', name, args };
}

/** A member, tuple or set as a set. */
export function setOf(input: ExpressionInput): Expression {
  const item = toExpression(input);
  if (item.kind === 'call' && item.syntax === 'braces') return item;
  return { kind: 'call', syntax: 'braces', name: '{}', args: [item] };
}

/** The expression, if it is a call of one of these functions on a set. */
export function asCallOf(expression: Expression, ...names: string[]): Call | undefined {
  if (expression.kind !== 'call' || expression.syntax !== 'function' || expression.args.length === 0) return undefined;
  return names.some((name) => name.toUpperCase() === expression.name.toUpperCase()) ? expression : undefined;
}
