import { MdxError } from '../mdx-error.ts';
import type { AxisClause, Expression, SelectStatement } from '../syntax-tree.ts';
import { asCallOf } from './build.ts';

export interface AxisOptions {
  /** 0 for columns, 1 for rows, and so on. */
  readonly axis: number;
}

export interface SwapAxesOptions {
  /** Columns and rows, `[0, 1]`, by default. */
  readonly axes?: readonly [number, number];
}

export interface ToggleNonEmptyOptions extends AxisOptions {
  /** The opposite of what the axis has, by default. */
  readonly nonEmpty?: boolean;
}

/** Exchanges two axes, each with its `NON EMPTY`, `HAVING` and properties. */
export function swapAxes(query: SelectStatement, { axes = [0, 1] }: SwapAxesOptions = {}): SelectStatement {
  const [first, second] = axes;
  const halfway = withAxis(query, first, () => axisOf(query, second));
  return withAxis(halfway, second, () => axisOf(query, first));
}

/** Turns an axis's `NON EMPTY` on or off. */
export function toggleNonEmpty(query: SelectStatement, { axis, nonEmpty }: ToggleNonEmptyOptions): SelectStatement {
  return withAxis(query, axis, (clause) => ({ ...clause, nonEmpty: nonEmpty ?? !clause.nonEmpty }));
}

export function withAxis(
  query: SelectStatement,
  ordinal: number,
  change: (axis: AxisClause) => AxisClause,
): SelectStatement {
  return { ...query, axes: query.axes.with(ordinal, { ...change(axisOf(query, ordinal)), ordinal }) };
}

/** Changes which tuples are on an axis. An outer `Order` stays outermost, so a sorted axis stays sorted. */
export function withTuples(
  query: SelectStatement,
  ordinal: number,
  change: (set: Expression) => Expression,
): SelectStatement {
  return withAxis(query, ordinal, (axis) => {
    const order = asCallOf(axis.expression, 'Order');
    const expression = order ? { ...order, args: order.args.with(0, change(order.args[0]!)) } : change(axis.expression);
    return { ...axis, expression };
  });
}

function axisOf(query: SelectStatement, ordinal: number): AxisClause {
  const axis = query.axes[ordinal];
  if (axis) return axis;
  throw new MdxError({ code: 'MDX_MISSING_AXIS', message: `The query has no axis ${ordinal}.` });
}
