import type { SqlValue } from '@cubewright/dialects';
import type { StarColumn, StarTable } from '../../star/star.ts';

/** Tuples that begin in no more ways than this are written as a branch for each. */
const MAX_BRANCHES = 8;

type Tuple = readonly SqlValue[];

/** Which facts to keep, in terms of a star's columns and tables. It is not yet SQL. */
export type Condition =
  | { readonly kind: 'in'; readonly column: StarColumn; readonly values: readonly SqlValue[] }
  | { readonly kind: 'inTuples'; readonly columns: readonly StarColumn[]; readonly tuples: readonly Tuple[] }
  /** The fact has a row in a table that is left-joined. */
  | { readonly kind: 'matched'; readonly table: StarTable }
  /** It holds for exactly the facts that its operand does not, those with NULLs included. */
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] };

export function conjunction(operands: readonly Condition[]): Condition {
  return operands.length === 1 ? operands[0]! : { kind: 'and', operands };
}

export function disjunction(operands: readonly Condition[]): Condition {
  return operands.length === 1 ? operands[0]! : { kind: 'or', operands };
}

export function conjunctsOf(condition: Condition): Condition[] {
  return condition.kind === 'and' ? condition.operands.flatMap(conjunctsOf) : [condition];
}

export function columnsIn(condition: Condition): readonly StarColumn[] {
  switch (condition.kind) {
    case 'in':
      return [condition.column];
    case 'inTuples':
      return condition.columns;
    case 'matched':
      return [];
    case 'not':
      return columnsIn(condition.operand);
    case 'and':
    case 'or':
      return condition.operands.flatMap(columnsIn);
  }
}

/**
 * Holds where the columns have the values of one of some distinct tuples. A column that is free of the others becomes
 * a list of its own, which a database can push down to its table.
 */
export function among(columns: readonly StarColumn[], tuples: readonly Tuple[]): Condition {
  for (const [index, column] of columns.entries()) {
    const values = [...new Set(tuples.map((tuple) => tuple[index]!))];
    const list: Condition = { kind: 'in', column, values };
    if (columns.length === 1) return list;
    if (tuples.length % values.length !== 0) continue;

    const rests = distinctTuples(tuples.map((tuple) => tuple.toSpliced(index, 1)));
    if (rests.length * values.length !== tuples.length) continue;
    return conjunction([list, among(columns.toSpliced(index, 1), rests)]);
  }

  const heads = [...new Set(tuples.map((tuple) => tuple[0]!))];
  if (heads.length > MAX_BRANCHES) return { kind: 'inTuples', columns, tuples };
  const branches = heads.map((head) => tuples.filter((tuple) => tuple[0] === head));
  return disjunction(branches.map((branch) => among(columns, branch)));
}

/** Values compare by identity, as those from a level's dictionary can. */
export function distinctTuples(tuples: readonly Tuple[]): Tuple[] {
  const codes = new Map<SqlValue, number>();
  const codeOf = (value: SqlValue): number => codes.get(value) ?? codes.set(value, codes.size).size - 1;
  return [...new Map(tuples.map((tuple) => [tuple.map(codeOf).join(), tuple])).values()];
}
