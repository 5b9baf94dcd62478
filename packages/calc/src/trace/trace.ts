import type { PlanPart, PlanPass, SparseWalks } from './plan.ts';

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
  /** By the node of the axis's set. */
  private readonly axes = new Map<object, Activity>();
  private passStart = performance.now();
  private describeQuery: (() => PlanPart[]) | undefined;

  /** The number of the pass that is evaluating or loading, from 1. */
  get pass(): number {
    return this.finished.length + 1;
  }

  passes(): PlanPass[] {
    return [...this.finished, { evaluationMilliseconds: performance.now() - this.passStart, loadMilliseconds: 0 }];
  }

  parts(): PlanPart[] {
    return this.describeQuery?.() ?? [];
  }

  /** Subselects are opened first, so the last to be noted is the query itself. */
  noteQuery(describe: () => PlanPart[]): void {
    this.describeQuery = describe;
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
  enterAxis(set: object): void {
    this.current = new Activity();
    this.axes.set(set, this.current);
  }

  activityOfAxis(set: object): Activity | undefined {
    return this.axes.get(set);
  }

  async timeLoad(load: () => Promise<void>): Promise<void> {
    const start = performance.now();
    await load();
    const end = performance.now();
    this.finished.push({ evaluationMilliseconds: start - this.passStart, loadMilliseconds: end - start });
    this.passStart = end;
  }

  /** Counts the calls of a closure on both sides of its memo. */
  watch<Context, T>(
    activity: Activity,
    evaluate: (context: Context) => T,
    remember: (inner: typeof evaluate) => typeof evaluate,
  ): typeof evaluate {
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
