import { sql } from 'kysely';
import type { Sql } from '../dialect/dialect.ts';
import type { Expression } from '../statement/expression.ts';
import type { Select } from '../statement/select.ts';
import { exactFormOf, exactSql, expressionSql, operandOf } from './expression.ts';
import { ALWAYS, chain, malformed, NULL } from './fragments.ts';
import { spellingOf } from './loose-equality.ts';
import { renderWithLiterals } from './render.ts';
import { expressionKey, type Scope } from './scope.ts';
import { numeralSql } from './values.ts';

const CONSTANT_SQL = /^\s*(-?[\d.]+|'([^']|'')*'|null|true|false)\s*$/i;

/** One way of grouping a SELECT: its GROUP BY clause, and the scope of what comes after grouping. */
export interface Grouping {
  readonly clause: Sql | undefined;
  readonly scope: Scope;
}

/** The distinct expressions that a SELECT groups by, and its sets of them. */
export class GroupKeys {
  readonly sets: readonly ReadonlySet<string>[] | undefined;
  readonly #sql = new Map<string, Sql>();
  readonly #spellings = new Map<string, Sql | undefined>();
  readonly #scope: Scope;

  constructor({ groupBy = [], groupingSets }: Select, scope: Scope) {
    this.#scope = scope;
    const keys = groupBy.map(expressionKey);
    for (const [index, key] of keys.entries()) {
      this.#sql.set(key, keySql(groupBy[index]!, scope));
      this.#spellings.set(key, keySpelling(groupBy[index]!, scope));
    }
    if (groupingSets?.length === 0) throw malformed('its list of grouping sets is empty');
    if (groupingSets?.flat().some((position) => keys[position] === undefined)) {
      throw malformed('a grouping set names a position outside groupBy');
    }
    this.sets = groupingSets?.map((set) => new Set(set.map((position) => keys[position]!)));
  }

  get all(): ReadonlySet<string> {
    return new Set(this.#sql.keys());
  }

  /** GROUPING() cannot tell equal sets apart, and GROUPING SETS refuses to select a key that is in none. */
  get suitsGroupingSets(): boolean {
    const { sets = [] } = this;
    if (this.#scope.dialect.groupingSetsOfColumns && ![...this.#sql.values()].every(isPlainColumn)) return false;
    const distinct = new Set(sets.map((set) => [...set].sort().join()));
    return distinct.size === sets.length && [...this.all].every((key) => sets.some((set) => set.has(key)));
  }

  /** Groups by one set. The keys outside it are NULL. */
  by(set: ReadonlySet<string>, position: number): Grouping {
    const clause = set.size === 0 ? undefined : sql`group by ${this.#list(set)}`;
    return { clause, scope: this.#groupedScope(set, numeralSql(position)) };
  }

  /** Groups by all the sets in one GROUPING SETS clause. */
  byEach(): Grouping {
    const { sets = [] } = this;
    const varying = [...this.#sql].filter(([key]) => !sets.every((set) => set.has(key)));
    const branches = sets.map((set, position) => {
      const tests = varying.map(([key, text]) => sql`grouping(${text}) = ${numeralSql(set.has(key) ? 0 : 1)}`);
      return sql`when ${chain('and', tests)} then ${numeralSql(position)}`;
    });
    return {
      clause: sql`group by grouping sets (${sql.join(sets.map((set) => sql`(${this.#list(set)})`))})`,
      scope: this.#groupedScope(this.all, sql`case ${sql.join(branches, sql` `)} end`),
    };
  }

  #list(set: ReadonlySet<string>): Sql {
    const parts = [...set].flatMap((key) => [this.#sql.get(key), this.#spellings.get(key) ?? []].flat());
    return set.size === 0 ? sql`` : sql.join(parts);
  }

  #groupedScope(present: ReadonlySet<string>, marker: Sql): Scope {
    const grouped = (expression: Expression): Sql | undefined => {
      if (expression.kind === 'groupingSet') return marker;
      if (this.#sql.size === 0 || expression.kind === 'aggregate') return undefined;
      const key = expressionKey(expression);
      if (present.has(key)) return this.#sql.get(key);
      return this.#sql.has(key) ? NULL : undefined;
    };
    return { ...this.#scope, grouped };
  }
}

/** DISTINCT looks only at what is selected, so where spellings must be told apart too, GROUP BY takes its place. */
export function distinctAsGroups(select: Select, scope: Scope): Select {
  if (!select.distinct || select.groupBy?.length) return select;
  const groupBy = select.columns.map(({ expression }) => expression);
  const isLoose = groupBy.some((expression) => expression.kind !== 'aggregate' && keySpelling(expression, scope));
  return isLoose ? { ...select, distinct: false, groupBy } : select;
}

/** What a key is grouped by beside itself. */
function keySpelling(expression: Expression, scope: Scope): Sql | undefined {
  if (isConstant(expression)) return undefined;
  const spelling = spellingOf(operandOf(expression, scope), scope.dialect);
  return spelling ?? (keepsForm(expression, scope) ? exactFormOf(expression, scope) : undefined);
}

export function isConstant(expression: Expression): boolean {
  return expression.kind === 'value' || (expression.kind === 'sql' && CONSTANT_SQL.test(expression.sql));
}

/** Asked of the SQL, since `exact` may have made more of a column. */
function isPlainColumn(key: Sql): boolean {
  const { sqlFragments, parameters } = key.toOperationNode();
  return (
    sqlFragments.every((text) => text === '' || text === '.') &&
    parameters.every(({ kind }) => kind === 'IdentifierNode')
  );
}

/** A bare constant in GROUP BY is refused, or taken for a column's position. */
function keySql(expression: Expression, scope: Scope): Sql {
  const { dialect } = scope;
  const key = isConstant(expression)
    ? sql`case when ${ALWAYS} then ${expressionSql(expression, scope)} end`
    : (keepsForm(expression, scope) ? expressionSql : exactSql)(expression, scope);
  return dialect.literalsInGroups ? sql.raw(renderWithLiterals(key, dialect).sql) : key;
}

/** The exact form of a float is equal to it, and joins the same rows. */
function keepsForm(expression: Expression, { isReread, dialect, typeOf }: Scope): boolean {
  return isReread === true && dialect.exact !== undefined && typeOf(expression)?.type !== 'float';
}
