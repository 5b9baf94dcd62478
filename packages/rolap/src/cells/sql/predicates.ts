import type { Expression, Predicate, SqlValue } from '@cubewright/dialects';

/** Tuples that begin in no more ways than this are written as a branch for each. */
const MAX_BRANCHES = 8;

export const COUNT_ROWS: Expression = { kind: 'aggregate', function: 'count' };

/** Undefined, which holds everywhere, if there is no operand. */
export function allOf(operands: readonly (Predicate | undefined)[]): Predicate | undefined {
  const present = operands.filter((operand) => operand !== undefined);
  return present.length > 1 ? { kind: 'and', operands: present } : present[0];
}

export function anyOf(operands: readonly Predicate[]): Predicate {
  return operands.length === 1 ? operands[0]! : { kind: 'or', operands };
}

/**
 * Holds where the operands have the values of one of some distinct tuples. A column that is free of the others becomes
 * a list of its own, which a database can push down to its table.
 */
export function among(operands: readonly Expression[], tuples: readonly (readonly SqlValue[])[]): Predicate {
  for (const [column, operand] of operands.entries()) {
    const values = [...new Set(tuples.map((tuple) => tuple[column]!))];
    const list: Predicate = { kind: 'in', operand, values };
    if (operands.length === 1) return list;
    if (tuples.length % values.length !== 0) continue;

    const rests = distinctTuples(tuples.map((tuple) => tuple.toSpliced(column, 1)));
    if (rests.length * values.length !== tuples.length) continue;
    return { kind: 'and', operands: [list, among(operands.toSpliced(column, 1), rests)] };
  }

  const heads = [...new Set(tuples.map((tuple) => tuple[0]!))];
  if (heads.length > MAX_BRANCHES) return { kind: 'inTuples', operands, tuples };
  const branches = heads.map((head) => tuples.filter((tuple) => tuple[0] === head));
  return anyOf(branches.map((branch) => among(operands, branch)));
}

/** Values compare by identity, as those from a level's dictionary can. */
export function distinctTuples(tuples: readonly (readonly SqlValue[])[]): (readonly SqlValue[])[] {
  const codes = new Map<SqlValue, number>();
  const codeOf = (value: SqlValue): number => codes.get(value) ?? codes.set(value, codes.size).size - 1;
  return [...new Map(tuples.map((tuple) => [tuple.map(codeOf).join(), tuple])).values()];
}
