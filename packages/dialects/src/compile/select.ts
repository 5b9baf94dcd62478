import { sql } from 'kysely';
import { tableSql } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import type { Expression } from '../statement/expression.ts';
import type { Relation, Select } from '../statement/select.ts';
import { exactSql, expressionSql, predicateSql } from './expression.ts';
import { authorSql, keyword, malformed, NEVER } from './fragments.ts';
import { distinctAsGroups, type Grouping, GroupKeys, isConstant } from './grouping.ts';
import { inlineRowsSql } from './inline-rows.ts';
import { lostType } from './lost-types.ts';
import { lacksIndex, narrowingAliases, ownConditions } from './narrowing-joins.ts';
import { type Compilation, expressionKey, type Scope } from './scope.ts';

export function selectSql(given: Select, compilation: Compilation): Sql {
  if (given.columns.length === 0) throw malformed('it selects no column');
  const { sources, scope } = scopeOf(given, compilation);
  const select = distinctAsGroups(given, scope);
  const source = sourceSql(select, sources, scope);
  const keys = new GroupKeys(select, scope);
  if (!keys.sets) return groupedSql(select, source, keys.by(keys.all, 0));
  if (scope.dialect.groupingSets && keys.suitsGroupingSets) return groupedSql(select, source, keys.byEach());
  return unionOfSetsSql(select, source, keys, scope);
}

/** Gives the type of an expression in a SELECT; undefined until the database has been asked. */
export function typesIn(select: Select, compilation: Compilation): Scope['typeOf'] {
  return scopeOf(select, compilation).scope.typeOf;
}

/** A relation under its alias. */
export function relationSql(relation: Relation, compilation: Compilation): Sql {
  const { dialect } = compilation;
  const aliased = (body: Sql): Sql => dialect.aliasRelation(body, sql.id(relation.alias));
  switch (relation.kind) {
    case 'table':
      return aliased(tableSql(relation));
    case 'view':
      return aliased(authorSql(relation.sql));
    case 'select':
      return aliased(sql`(${selectSql(relation.select, { ...compilation, isReread: true })})`);
    case 'rows':
      return aliased(sql`(${inlineRowsSql(relation, dialect)})`);
    default:
      throw malformed('a relation is of no known kind');
  }
}

/** A query that reads no rows, and so only tells the types of its columns. */
export function probeSql(columns: Sql, sources: readonly Sql[]): Sql {
  return sql`select ${columns} from ${sql.join(sources)} where ${NEVER}`;
}

function scopeOf(select: Select, compilation: Compilation): { sources: ReadonlyMap<string, Sql>; scope: Scope } {
  const { dialect, describe } = compilation;
  const relations = [select.from, ...(select.joins ?? []).map((join) => join.relation)];
  const sources = new Map(relations.map((relation) => [relation.alias, relationSql(relation, compilation)]));
  if (sources.size < relations.length) throw malformed('two relations have the same alias');

  const findType = (expression: Expression): DriverColumn | undefined => {
    const typeIn = (inner: Select): Scope['typeOf'] => typesIn(inner, compilation);
    const lost = dialect.keepsTypes ? undefined : lostType(expression, { scope, relations, typeIn });
    const own = expression.kind === 'column' && expression.table && sources.get(expression.table);
    const whole = own ? { name: expression.name, probe: probeSql(sql`*`, [own]) } : undefined;
    return lost ?? describe(probeSql(expressionSql(expression, scope), own ? [own] : [...sources.values()]), whole);
  };
  const types = new Map<string, DriverColumn | undefined>();
  const scope: Scope = {
    dialect,
    isReread: compilation.isReread,
    typeOf(expression) {
      const key = expressionKey(expression);
      if (!types.has(key)) types.set(key, findType(expression));
      return types.get(key);
    },
    nested(inner) {
      const own = scopeOf(inner, compilation);
      return { source: sourceSql(inner, own.sources, own.scope), scope: own.scope };
    },
  };
  return { sources, scope };
}

/** FROM, the joins and WHERE. */
function sourceSql(select: Select, sources: ReadonlyMap<string, Sql>, scope: Scope): Sql {
  const { from, joins = [], where } = select;
  const { innerJoin } = scope.dialect;
  const narrowing = innerJoin ? narrowingAliases(select) : new Set();
  const joined: Sql[] = [];
  for (const { type = 'inner', relation, on } of joins) {
    const source = sources.get(relation.alias)!;
    const candidates = (): Sql => {
      const operands = ownConditions({ relation, on }, [...sources.keys()]);
      return clauses(
        source,
        operands.length > 0 ? sql`where ${predicateSql({ kind: 'and', operands }, scope)}` : undefined,
      );
    };
    const join = { alias: relation.alias, source: candidates, clauses: joined };
    const condition = predicateSql(on, { ...scope, join });
    const isNarrowing = narrowing.has(relation.alias) && !lacksIndex({ relation, on }, scope);
    const own = type === 'inner' && innerJoin?.({ narrowing: isNarrowing });
    const words = own ? sql.raw(own) : sql`${keyword(type, ['inner', 'left'])} join`;
    joined.push(sql`${words} ${source} on ${condition}`);
  }
  return clauses(sql`from ${sources.get(from.alias)}`, ...joined, where && sql`where ${predicateSql(where, scope)}`);
}

function groupedSql(select: Select, source: Sql, { clause, scope }: Grouping): Sql {
  const columns = select.columns.map(({ expression }) =>
    (select.distinct ? exactSql : expressionSql)(expression, scope),
  );
  const body = clauses(source, clause, select.having && sql`having ${predicateSql(select.having, scope)}`);
  return finish(select, { columns, body, unselected: (expression) => expressionSql(expression, scope) }, scope.dialect);
}

/** Grouping sets for a database that lacks them: a branch per set, under one outer SELECT. */
function unionOfSetsSql(select: Select, source: Sql, keys: GroupKeys, { dialect }: Scope): Sql {
  const branch = ({ clause, scope }: Grouping, having: Sql | undefined): Sql => {
    const columns = select.columns.map(
      ({ expression }, index) => sql`${expressionSql(expression, scope)} as ${sql.id(`c${index}`)}`,
    );
    // The count makes the empty set one row even when no aggregate is selected.
    const head = sql`select ${sql.join(columns)}, count(*) as ${sql.id('n')}`;
    return clauses(head, source, clause, having && sql`having ${having}`);
  };
  const { sets = [], all } = keys;
  const branches = sets.map((set, position) => {
    const grouping = keys.by(set, position);
    return branch(grouping, select.having && predicateSql(select.having, grouping.scope));
  });
  // The first branch settles the types, which a bare NULL does not have.
  if (sets[0]!.size < all.size) branches.unshift(branch(keys.by(all, 0), NEVER));

  const body = sql`from ${dialect.aliasRelation(sql`(${sql.join(branches, sql` union all `)})`, sql.id('sets'))}`;
  return finish(select, { columns: select.columns.map((_, index) => sql.id('sets', `c${index}`)), body }, dialect);
}

interface Parts {
  readonly columns: readonly Sql[];
  readonly body: Sql;
  /** Compiles an ordering that is not selected, where there can be one. */
  readonly unselected?: (expression: Expression) => Sql;
}

/** Puts the select list before a body, and the order and the page after it. */
function finish(select: Select, { columns, body, unselected }: Parts, dialect: Dialect): Sql {
  const list = select.columns.map(({ alias }, index) => sql`${columns[index]} as ${sql.id(alias ?? `c${index}`)}`);
  const selected = select.orderBy?.length ? select.columns.map(({ expression }) => expressionKey(expression)) : [];
  const orderings = (select.orderBy ?? [])
    .filter(({ expression }) => !isConstant(expression) && (expression.kind !== 'groupingSet' || select.groupingSets))
    .map(({ expression, direction, nulls }) => {
      const operand = columns[selected.indexOf(expressionKey(expression))] ?? unselected?.(expression);
      if (!operand) throw malformed('it has grouping sets, and is ordered by something that it does not select');
      return dialect.ordering(operand, {
        direction: direction === 'desc' ? 'desc' : 'asc',
        nulls: nulls === 'first' ? 'first' : 'last',
      });
    });
  return clauses(
    select.distinct ? sql`select distinct ${sql.join(list)}` : sql`select ${sql.join(list)}`,
    body,
    orderings.length > 0 ? sql`order by ${sql.join(orderings)}` : undefined,
    pageSql(select, orderings.length > 0, dialect),
  );
}

function pageSql({ limit, offset = 0 }: Select, ordered: boolean, dialect: Dialect): Sql | undefined {
  if (![limit ?? 0, offset].every((count) => Number.isSafeInteger(count) && count >= 0)) {
    throw malformed('its limit and offset must be whole numbers, zero or more');
  }
  return limit === undefined && offset === 0 ? undefined : dialect.page({ limit, offset, ordered });
}

function clauses(...parts: readonly (Sql | undefined)[]): Sql {
  return sql.join(
    parts.filter((part) => part !== undefined),
    sql` `,
  );
}
