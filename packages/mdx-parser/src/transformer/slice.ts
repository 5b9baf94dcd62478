import type { SelectStatement } from '../syntax-tree.ts';
import { type ExpressionInput, functionCall, setOf, toExpression } from './build.ts';

export interface SliceOptions {
  /** Members, tuples or sets, no two of the same hierarchy. A set keeps any of its members. */
  readonly by: readonly ExpressionInput[];
  /** Narrows the query's slicer, which must be on other hierarchies. By default it is replaced. */
  readonly narrow?: boolean;
}

/** Sets the `WHERE` clause, or removes it when there is nothing to slice by. */
export function slice(query: SelectStatement, { by, narrow = false }: SliceOptions): SelectStatement {
  const { slicer, ...unsliced } = query;
  const filters = [...(narrow && slicer ? [slicer] : []), ...by.map(toExpression)];
  if (filters.length === 0) return unsliced;
  return { ...unsliced, slicer: filters.reduce((a, b) => functionCall('Crossjoin', setOf(a), setOf(b))) };
}
