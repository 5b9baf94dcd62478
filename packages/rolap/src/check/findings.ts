import type { Place } from '../model/index.ts';
import type { SchemaErrorCode, SchemaProblem } from '../schema-files.ts';

/** Collects problems. A shared dimension is met in every cube that uses it, but each problem is kept once. */
export class Findings {
  private readonly problems = new Map<string, SchemaProblem>();

  constructor(known: readonly SchemaProblem[]) {
    this.addAll(known);
  }

  get hasErrors(): boolean {
    return [...this.problems.values()].some(({ severity }) => severity === 'error');
  }

  error(code: SchemaErrorCode, message: string, place: Place, suggestions: readonly string[] = []): void {
    this.addAll([{ severity: 'error', code, message, suggestions, ...place }]);
  }

  warning(code: SchemaErrorCode, message: string, place: Place): void {
    this.addAll([{ severity: 'warning', code, message, suggestions: [], ...place }]);
  }

  addAll(problems: readonly SchemaProblem[]): void {
    for (const problem of problems) this.problems.set(`${problem.line} ${problem.column} ${problem.message}`, problem);
  }

  inOrder(): SchemaProblem[] {
    return [...this.problems.values()].sort(
      (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
    );
  }
}
