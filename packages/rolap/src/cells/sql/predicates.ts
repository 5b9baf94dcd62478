import type { Expression, Predicate } from '@cubewright/dialects';

export const COUNT_ROWS: Expression = { kind: 'aggregate', function: 'count' };

/** Undefined, which holds everywhere, if there is no operand. */
export function allOf(operands: readonly (Predicate | undefined)[]): Predicate | undefined {
  const present = operands.filter((operand) => operand !== undefined);
  return present.length > 1 ? { kind: 'and', operands: present } : present[0];
}

export function anyOf(operands: readonly Predicate[]): Predicate {
  return operands.length === 1 ? operands[0]! : { kind: 'or', operands };
}
