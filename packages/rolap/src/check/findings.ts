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

  warning(code: SchemaErrorCode, message: string, place: Place, suggestions: readonly string[] = []): void {
    this.addAll([{ severity: 'warning', code, message, suggestions, ...place }]);
  }

  addAll(problems: readonly SchemaProblem[]): void {
    for (const problem of problems) this.problems.set(`${problem.line} ${problem.column} ${problem.message}`, problem);
  }

  inOrder(): SchemaProblem[] {
    const all = [...this.problems.values()];
    // That the database refuses SQL which was written for another is no news.
    const isForeign = ({ line, column }: SchemaProblem): boolean =>
      all.some((other) => other.code === 'SCHEMA_SQL_DIALECT' && other.line === line && other.column === column);
    return all
      .filter((each) => each.code !== 'SCHEMA_INVALID_SQL' || !isForeign(each))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  }
}
