import type { Compilation } from '../compile/compilation.ts';
import type { Calc, SetDefinition } from '../evaluation/calc.ts';
import { calculationOf } from '../evaluation/calculation.ts';
import type { PlanNode, PlanPart } from '../trace/plan.ts';
import type { Activity, Trace } from '../trace/trace.ts';
import type { CompiledQuery } from './compile-query.ts';

/** A chain such as `a + b + …` has no limit to its depth, and JSON.stringify has. */
const MAX_DEPTH = 200;
const AXIS_NAMES = ['COLUMNS', 'ROWS', 'PAGES', 'CHAPTERS', 'SECTIONS'];

/** A query's calc trees, with what each call did. Under a role it leaves out the cube's formulas, which may name what is hidden. */
export function planParts(query: CompiledQuery, compilation: Compilation, trace: Trace): PlanPart[] {
  const isShown = (scope: 'query' | 'cube'): boolean =>
    scope === 'query' || compilation.execution.source.accessTo === undefined;
  const parts: PlanPart[] = [];
  const sets = new Set<SetDefinition>();
  const describe = (calc: Calc, depth = 0): PlanNode => {
    if (calc.namedSet !== undefined && calc.args.length === 0) sets.add(calc.namedSet);
    if (calc.isConversion && calc.args[0] !== undefined) return describe(calc.args[0], depth);
    const children = depth < MAX_DEPTH ? calc.args.map((each) => describe(each, depth + 1)) : [];
    return { name: calc.name, type: calc.type.kind, ...figuresOf(calc.activity, calc.isMemoized), children };
  };

  for (const [index, { set, isNonEmpty }] of query.axes.entries()) {
    const children = [describe(set)];
    const nonEmpty = { name: 'NON EMPTY', type: 'set', ...sparseOf(trace.activityOfAxis(set)), children };
    const name = AXIS_NAMES[index] ?? `AXIS(${index})`;
    parts.push({ kind: 'axis', name, tree: isNonEmpty ? nonEmpty : children[0]! });
  }
  if (query.slicer !== undefined) parts.push({ kind: 'slicer', name: 'WHERE', tree: describe(query.slicer) });
  for (const member of compilation.reached) {
    const calculation = calculationOf(member);
    const formula = calculation && isShown(calculation.scope) ? calculation.formulas()?.value : undefined;
    if (formula !== undefined) parts.push({ kind: 'member', name: member.uniqueName, tree: describe(formula) });
  }
  for (const set of sets) {
    if (isShown(set.scope)) parts.push({ kind: 'set', name: set.name, tree: describe(set.formula()) });
  }
  return parts;
}

function figuresOf(activity: Activity | undefined, isMemoized = false): Partial<PlanNode> {
  if (activity === undefined) return {};
  const { calls, runs } = activity;
  return { calls, ...(isMemoized && { memoHits: calls - runs }), ...sparseOf(activity) };
}

function sparseOf(activity: Activity | undefined): Pick<PlanNode, 'sparse'> {
  if (activity?.sparse === undefined) return {};
  const { walks, tuples, visited } = activity.sparse;
  return { sparse: { walks, ...(Number.isFinite(tuples) && { tuples }), visited } };
}
