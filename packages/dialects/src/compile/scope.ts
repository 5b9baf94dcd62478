import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import type { Expression } from '../statement/expression.ts';
import type { Select } from '../statement/select.ts';

/** What compiling any statement needs. */
export interface Compilation {
  readonly dialect: Dialect;
  /**
   * Set where the rows are for another SELECT. A key is then selected as it is, and not in its exact form, so that it
   * still joins what it joined before it was grouped.
   */
  readonly isReread?: boolean | undefined;
  /**
   * The one column that a query selects; undefined until the database has been asked. For a plain column, `whole` is
   * its name and a query of all the columns of its relation, which may be asked instead.
   */
  describe(probe: Sql, whole?: { readonly name: string; readonly probe: Sql }): DriverColumn | undefined;
}

/** What compiling the expressions of one SELECT needs. */
export interface Scope extends Pick<Compilation, 'dialect' | 'isReread'> {
  /** Undefined until the database has been asked, after which the statement is compiled again. */
  typeOf(expression: Expression): DriverColumn | undefined;
  /** A query within this one: its clauses from FROM on, and its own scope. */
  nested(select: Select): { readonly source: Sql; readonly scope: Scope };
  /** In a join's condition: the rows that it may join, and the joins before it, to which the condition may add. */
  readonly join?: { readonly alias: string; readonly source: () => Sql; readonly clauses: Sql[] } | undefined;
  /** The SQL for an expression that has a meaning of its own in a group. It does not hold inside aggregates. */
  readonly grouped?: ((expression: Expression) => Sql | undefined) | undefined;
}

/** Equal for expressions that say the same, however they were built. */
export function expressionKey(expression: Expression): string {
  if (expression.kind === 'column') return JSON.stringify([expression.table, expression.name]);
  return JSON.stringify(expression, (_, value: unknown) => {
    if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return [String(value)];
    if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
