import { type Result, Trace } from '@cubewright/calc/internal';
import type { Hooks, StatementEvent } from '../hooks/hooks.ts';
import type { CacheUse } from '../hooks/observer.ts';
import type { ExplainedStatement, Explanation } from './explanation.ts';

/** Gathers what calc traces and what the hooks hear of one query. */
export class Recorder implements Hooks {
  readonly trace = new Trace();
  private readonly start = performance.now();
  private readonly statements: ExplainedStatement[] = [];

  onStatement({ purpose, sql, parameters, rowCount, milliseconds, aggregate, error }: StatementEvent): void {
    this.statements.push({
      purpose,
      pass: this.trace.pass,
      sql,
      parameters: parameters.map(textOf),
      rowCount,
      startMilliseconds: performance.now() - milliseconds - this.start,
      milliseconds,
      ...(aggregate && { aggregate }),
      ...(error instanceof Error && { error: error.message }),
    });
  }

  explain(result: Result, cache: CacheUse): Explanation {
    return {
      cube: result.cube.name,
      milliseconds: performance.now() - this.start,
      axisSizes: result.axes.map(({ tuples }) => tuples.length),
      cellCount: result.cellCount,
      passes: this.trace.passes(),
      parts: this.trace.parts(),
      statements: this.statements.toSorted((a, b) => a.startMilliseconds - b.startMilliseconds),
      cache: { ...cache },
    };
  }
}

function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}
