import { sql } from 'kysely';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type {
  AggregateExpression,
  ArithmeticExpression,
  Expression,
  InSelect,
  Predicate,
} from '../statement/expression.ts';
import type { SqlValue } from '../statement/value.ts';
import { compareSql, containsIgnoringCaseSql, equalsIgnoringCaseSql } from './comparison.ts';
import { authorSql, chain, keyword, malformed, NULL, tuple } from './fragments.ts';
import { type Operand, spellingOf } from './loose-equality.ts';
import { membershipSql } from './membership.ts';
import { notANumber, unsearchable } from './refusals.ts';
import { expressionKey, type Scope } from './scope.ts';
import { constantSql } from './values.ts';

export function expressionSql(expression: Expression, scope: Scope): Sql {
  const grouped = scope.grouped?.(expression);
  if (grouped) return grouped;
  switch (expression.kind) {
    case 'column':
      return expression.table ? sql.id(expression.table, expression.name) : sql.id(expression.name);
    case 'sql':
      return authorSql(expression.sql);
    case 'value':
      return constantSql(expression.value, scope.dialect);
    case 'aggregate':
      return aggregateSql(expression, { ...scope, grouped: undefined });
    case 'arithmetic':
      return arithmeticSql(expression, scope);
    case 'case': {
      const otherwise = expression.otherwise ? expressionSql(expression.otherwise, scope) : NULL;
      const branches = expression.branches.map(
        ({ when, result }) => sql`when ${predicateSql(when, scope)} then ${expressionSql(result, scope)}`,
      );
      return branches.length === 0 ? otherwise : sql`case ${sql.join(branches, sql` `)} else ${otherwise} end`;
    }
    case 'groupingSet':
      return sql`0`;
    default:
      throw malformed('an expression is of no known kind');
  }
}

/** An expression whose values the database is to tell apart exactly as they read. */
export function exactSql(expression: Expression, scope: Scope, counted = false): Sql {
  return exactFormOf(expression, scope, counted) ?? expressionSql(expression, scope);
}

/** Undefined if the expression is exact as it is. */
export function exactFormOf(expression: Expression, scope: Scope, counted = false): Sql | undefined {
  const { exact } = scope.dialect;
  const column = exact && scope.typeOf(expression);
  if (column?.unsearchable) throw unsearchable(expression);
  return column && exact(expressionSql(expression, scope), { column, bound: false, counted });
}

export function operandOf(expression: Expression, scope: Scope): Operand {
  return { expression, sql: expressionSql(expression, scope), type: () => scope.typeOf(expression) };
}

export function predicateSql(predicate: Predicate, scope: Scope): Sql {
  const { dialect } = scope;
  const operand = (expression: Expression): Operand => operandOf(expression, scope);
  switch (predicate.kind) {
    case 'compare':
      return compareSql(operand(predicate.left), predicate.operator, operand(predicate.right), scope);
    case 'isNull':
      return sql`${expressionSql(predicate.operand, scope)} is null`;
    case 'in':
      return membershipSql(
        [operand(predicate.operand)],
        predicate.values.map((value) => [value]),
        dialect,
      );
    case 'inTuples':
      return membershipSql(predicate.operands.map(operand), predicate.tuples, dialect);
    case 'inSelect':
      return inSelectSql(predicate, scope);
    case 'equalsIgnoringCase':
      return equalsIgnoringCaseSql(operand(predicate.operand), predicate.text, dialect);
    case 'containsIgnoringCase':
      return containsIgnoringCaseSql(operand(predicate.operand), predicate.text, dialect);
    case 'and':
    case 'or': {
      const parts = flatten(predicate, predicate.kind);
      const isLong = predicate.kind === 'or' && parts.length > dialect.maxListLength;
      return chain(
        predicate.kind,
        (isLong ? equalitiesAsLists(parts) : parts).map((part) => predicateSql(part, scope)),
      );
    }
    case 'not':
      return predicate.operand.kind === 'isNull'
        ? sql`${expressionSql(predicate.operand.operand, scope)} is not null`
        : dialect.isNotTrue(predicateSql(predicate.operand, scope));
    case 'sql':
      return authorSql(predicate.sql);
    default:
      throw malformed('a predicate is of no known kind');
  }
}

function inSelectSql({ operands, select }: InSelect, outer: Scope): Sql {
  if (operands.length !== select.columns.length) throw malformed('a query does not have one column per operand');
  const spelled = (expression: Expression, scope: Scope): Sql =>
    spellingOf(operandOf(expression, scope), scope.dialect) ?? exactSql(expression, scope);
  const { source, scope } = outer.nested(select);
  const left = operands.map((operand) => spelled(operand, outer));
  const right = select.columns.map(({ expression }) => spelled(expression, scope));
  if (left.length === 1 || outer.dialect.tupleIn) return sql`${tuple(left)} in (select ${sql.join(right)} ${source})`;

  const name = (index: number): Sql => sql.id(`k${index}`);
  const alias = sql.id('cubewright_among');
  const rows = sql`(select ${sql.join(right.map((column, index) => sql`${column} as ${name(index)}`))} ${source})`;
  const matches = left.map((operand, index) => sql`${alias}.${name(index)} = ${operand}`);
  return sql`exists (select 1 from ${outer.dialect.aliasRelation(rows, alias)} where ${chain('and', matches)})`;
}

/** The operands of nested ANDs or ORs, found without recursion: a fold over a long list nests as deep as it is long. */
function flatten(root: Predicate, kind: 'and' | 'or'): Predicate[] {
  const operands: Predicate[] = [];
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind !== kind) operands.push(next);
    else for (const operand of next.operands.toReversed()) pending.push(operand);
  }
  return operands;
}

/** `a = 1 or a = 2` as `a in (1, 2)`. Thousands of ORs overflow the stack of some planners, however they are nested. */
function equalitiesAsLists(alternatives: readonly Predicate[]): Predicate[] {
  const lists = new Map<string, { kind: 'in'; operand: Expression; values: SqlValue[] }>();
  const others: Predicate[] = [];
  for (const part of alternatives) {
    if (part.kind === 'compare' && part.operator === '=' && part.right.kind === 'value') {
      const key = expressionKey(part.left);
      if (!lists.has(key)) lists.set(key, { kind: 'in', operand: part.left, values: [] });
      lists.get(key)!.values.push(part.right.value);
    } else {
      others.push(part);
    }
  }
  return [...lists.values(), ...others];
}

function aggregateSql(aggregate: AggregateExpression, scope: Scope): Sql {
  const { dialect } = scope;
  if (!aggregate.argument && aggregate.function !== 'count') throw malformed(`${aggregate.function} has no argument`);
  const filter = aggregate.filter && predicateSql(aggregate.filter, scope);
  if (aggregate.statistic) {
    const value = expressionSql(aggregate.argument!, scope);
    const operand = asFloat(filter ? sql`case when ${filter} then ${value} end` : value, dialect);
    return sql`(${sql.join(aggregate.statistic.map(sql.raw), operand)})`;
  }
  let argument = aggregate.argument && argumentSql(aggregate.function, aggregate.argument, scope);
  if (argument && aggregate.function === 'avg') argument = dialect.averaged?.(argument) ?? argument;
  if (filter && !dialect.aggregateFilter) argument = sql`case when ${filter} then ${argument ?? sql`1`} end`;

  const call =
    aggregate.function === 'countDistinct'
      ? sql`count(distinct ${argument})`
      : sql`${keyword(aggregate.function, ['sum', 'count', 'min', 'max', 'avg'])}(${argument ?? sql`*`})`;
  const filtered = filter && dialect.aggregateFilter ? sql`${call} filter (where ${filter})` : call;
  if (aggregate.function === 'sum') return dialect.roundSum(filtered);
  return aggregate.function === 'avg' ? asFloat(filtered, dialect) : filtered;
}

function argumentSql(name: AggregateExpression['function'], argument: Expression, scope: Scope): Sql {
  const { dialect } = scope;
  const operand = operandOf(argument, scope);
  if (name === 'count') return operand.sql;
  if (name === 'countDistinct') return spellingOf(operand, dialect) ?? exactSql(argument, scope, true);

  const adds = name === 'sum' || name === 'avg';
  const column = dialect.asNumber && argument.kind !== 'value' ? operand.type() : undefined;
  // Some databases would add up the digits of dates.
  if (adds && column && /^(date|time)/.test(column.type)) throw notANumber(argument, `it is a ${column.type}`);
  const number = column && dialect.asNumber?.(operand.sql, { column, adds });
  // The exact form of an unknown type is its text, which has another order.
  return number ?? (adds || (column?.type === 'other' && !column.untyped) ? operand.sql : exactSql(argument, scope));
}

function arithmeticSql({ operator, left, right }: ArithmeticExpression, scope: Scope): Sql {
  const first = expressionSql(left, scope);
  const second = expressionSql(right, scope);
  if (operator === '/') return sql`(${asFloat(first, scope.dialect)} / nullif(${second}, 0))`;
  return sql`(${first} ${keyword(operator, ['+', '-', '*'])} ${second})`;
}

function asFloat(operand: Sql, dialect: Dialect): Sql {
  return dialect.cast(operand, { type: 'float' });
}
