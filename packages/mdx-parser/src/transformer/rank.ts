import { MdxError } from '../mdx-error.ts';
import type { SelectStatement } from '../syntax-tree.ts';
import { type AxisOptions, withAxis, withTuples } from './axes.ts';
import { asCallOf, type ExpressionInput, functionCall, toExpression } from './build.ts';

export interface SortAxisOptions extends AxisOptions {
  /** A measure, a tuple or any other value. */
  readonly by: ExpressionInput;
  readonly descending?: boolean;
  /** Sorts all the tuples together. By default children stay under their parents. */
  readonly breakHierarchy?: boolean;
}

export interface TopNOptions extends AxisOptions {
  readonly count: number;
  /** A measure, a tuple or any other number. */
  readonly by: ExpressionInput;
  /** Keeps the lowest in place of the highest. */
  readonly bottom?: boolean;
}

/** Sorts an axis, in place of any `Order` around it. */
export function sortAxis(
  query: SelectStatement,
  { axis, by, descending = false, breakHierarchy = false }: SortAxisOptions,
): SelectStatement {
  const flag = toExpression(`${breakHierarchy ? 'B' : ''}${descending ? 'DESC' : 'ASC'}`);
  return withAxis(query, axis, (clause) => {
    const unsorted = asCallOf(clause.expression, 'Order')?.args[0] ?? clause.expression;
    return { ...clause, expression: functionCall('Order', unsorted, toExpression(by), flag) };
  });
}

/** Keeps the highest or lowest tuples of an axis, in place of any `TopCount` or `BottomCount` around it. */
export function topN(query: SelectStatement, { axis, count, by, bottom = false }: TopNOptions): SelectStatement {
  if (!Number.isSafeInteger(count) || count < 0) {
    const message = `The count of a top N must be a whole number of 0 or more, not ${count}.`;
    throw new MdxError({ code: 'MDX_INVALID_COUNT', message });
  }
  return withTuples(query, axis, (set) => {
    const whole = asCallOf(set, 'TopCount', 'BottomCount')?.args[0] ?? set;
    return functionCall(bottom ? 'BottomCount' : 'TopCount', whole, toExpression(`${count}`), toExpression(by));
  });
}
