import type { SelectStatement } from '../syntax-tree.ts';
import { type AxisOptions, withTuples } from './axes.ts';
import { type ExpressionInput, functionCall, setOf } from './build.ts';

export interface DrillOptions extends AxisOptions {
  /** The member, or set of members, to drill on. Without it the axis moves by a whole level. */
  readonly member?: ExpressionInput;
}

/** Shows a member's children after it, or without a member those of the axis's deepest level. */
export function drillDown(query: SelectStatement, options: DrillOptions): SelectStatement {
  return drill(query, 'Drilldown', options);
}

/** Hides a member's descendants, or without a member the axis's deepest level. */
export function drillUp(query: SelectStatement, options: DrillOptions): SelectStatement {
  return drill(query, 'Drillup', options);
}

function drill(query: SelectStatement, verb: 'Drilldown' | 'Drillup', { axis, member }: DrillOptions): SelectStatement {
  return withTuples(query, axis, (set) =>
    member === undefined ? functionCall(`${verb}Level`, set) : functionCall(`${verb}Member`, set, setOf(member)),
  );
}
