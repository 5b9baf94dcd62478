import type { Calc, Evaluate } from '../compile/calc.ts';
import type { CompiledQuery } from '../query/compile-query.ts';
import type { Statement } from '../query/statement.ts';
import type { PlanNode, PlanPart, PlanPass, SparseWalks } from './plan.ts';

/** A chain such as `a + b + …` has no limit to its depth, and JSON.stringify has. */
const MAX_DEPTH = 200;
const AXIS_NAMES = ['COLUMNS', 'ROWS', 'PAGES', 'CHAPTERS', 'SECTIONS'];

/** What one call of a function, or one NON EMPTY axis, has done. */
export class Activity {
  calls = 0;
  runs = 0;
  sparse: Required<SparseWalks> | undefined = undefined;
}

/** Records how a query is evaluated. A statement without one runs the same closures, unwrapped. */
export class Trace {
  /** Where a sparse walk is booked. */
  current: Activity | undefined;
  private readonly finished: PlanPass[] = [];
  private readonly axes = new Map<Calc, Activity>();
  private passStart = performance.now();
  private outermost: { query: CompiledQuery; statement: Statement } | undefined;

  /** The number of the pass that is evaluating or loading, from 1. */
  get pass(): number {
    return this.finished.length + 1;
  }

  passes(): PlanPass[] {
    return [...this.finished, { evaluationMilliseconds: performance.now() - this.passStart, loadMilliseconds: 0 }];
  }

  /** Under a role it leaves out the cube's formulas, which may name what the role hides. */
  parts(): PlanPart[] {
    if (this.outermost === undefined) return [];
    const { query, statement } = this.outermost;
    const isShown = (scope: 'query' | 'cube'): boolean => scope === 'query' || statement.source.accessTo === undefined;
    const parts: PlanPart[] = [];
    const sets = new Set<NonNullable<Calc['namedSet']>>();
    const describe = (calc: Calc, depth = 0): PlanNode => {
      if (calc.namedSet !== undefined && calc.args.length === 0) sets.add(calc.namedSet);
      if (calc.isConversion && calc.args[0] !== undefined) return describe(calc.args[0], depth);
      const children = depth < MAX_DEPTH ? calc.args.map((each) => describe(each, depth + 1)) : [];
      return { name: calc.name, type: calc.type.kind, ...figuresOf(calc.activity, calc.isMemoized), children };
    };

    for (const [index, { set, isNonEmpty }] of query.axes.entries()) {
      const children = [describe(set)];
      const nonEmpty = { name: 'NON EMPTY', type: 'set', ...sparseOf(this.axes.get(set)), children };
      const name = AXIS_NAMES[index] ?? `AXIS(${index})`;
      parts.push({ kind: 'axis', name, tree: isNonEmpty ? nonEmpty : children[0]! });
    }
    if (query.slicer !== undefined) parts.push({ kind: 'slicer', name: 'WHERE', tree: describe(query.slicer) });
    for (const { detail, uniqueName } of statement.reached) {
      const calculation = detail?.calculation;
      const formula = calculation && isShown(calculation.scope) ? calculation.formulas()?.value : undefined;
      if (formula !== undefined) parts.push({ kind: 'member', name: uniqueName, tree: describe(formula) });
    }
    for (const set of sets) {
      if (isShown(set.scope)) parts.push({ kind: 'set', name: set.name, tree: describe(set.formula()) });
    }
    return parts;
  }

  /** Subselects are opened first, so the last to be noted is the query itself. */
  noteQuery(query: CompiledQuery, statement: Statement): void {
    this.outermost = { query, statement };
  }

  noteSparse(tuples: number, visited: number): void {
    if (this.current === undefined) return;
    const before = this.current.sparse ?? { walks: 0, tuples: 0, visited: 0 };
    this.current.sparse = {
      walks: before.walks + 1,
      tuples: before.tuples + tuples,
      visited: before.visited + visited,
    };
  }

  /** Books the walks that follow to an axis, in place of those of an earlier pass. */
  enterAxis(set: Calc): void {
    this.current = new Activity();
    this.axes.set(set, this.current);
  }

  async timeLoad(load: () => Promise<void>): Promise<void> {
    const start = performance.now();
    await load();
    const end = performance.now();
    this.finished.push({ evaluationMilliseconds: start - this.passStart, loadMilliseconds: end - start });
    this.passStart = end;
  }

  /** Counts the calls of a closure on both sides of its memo. */
  watch<T>(activity: Activity, evaluate: Evaluate<T>, remember: (inner: Evaluate<T>) => Evaluate<T>): Evaluate<T> {
    const remembered = remember((context) => {
      const outer = this.current;
      this.current = activity;
      activity.runs++;
      try {
        return evaluate(context);
      } finally {
        this.current = outer;
      }
    });
    return (context) => {
      activity.calls++;
      return remembered(context);
    };
  }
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
