import { sql } from 'kysely';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import type { Comparison } from '../statement/expression.ts';
import { isNumberType, type Parameter, type SqlValue } from '../statement/value.ts';
import { toParameter } from '../values/to-parameter.ts';
import { keyword, NEVER } from './fragments.ts';
import { type Operand, oneSpellingSql, spellingOf } from './loose-equality.ts';
import { unsearchable } from './refusals.ts';
import type { Scope } from './scope.ts';
import { keyParameter, numeralSql } from './values.ts';

export interface TypedOperand {
  readonly sql: Sql;
  readonly column: DriverColumn;
}

type Operator = Comparison['operator'];

const MIRRORED: Record<Operator, Operator> = { '=': '=', '<>': '<>', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function compareSql(left: Operand, operator: Operator, right: Operand, scope: Scope): Sql {
  const { dialect } = scope;
  const symbol = keyword(operator, Object.keys(MIRRORED));
  if (right.expression.kind !== 'value') {
    if (left.expression.kind === 'value') return compareSql(right, MIRRORED[operator], left, scope);
    const comparison = sql`${left.sql} ${symbol} ${right.sql}`;
    const exactly = operator === '=' && (exactJoinSql([left, right], scope) ?? oneSpellingSql([left, right], scope));
    // The plain comparison stays, since an index serves only that.
    return exactly ? sql`(${comparison} and ${exactly})` : comparison;
  }

  const { value } = right.expression;
  const isPresent = sql`${spelled(left, dialect)} is not null`;
  if (value === null && operator === '=') return sql`${spelled(left, dialect)} is null`;
  if (value === null) return operator === '<>' ? isPresent : NEVER;

  if (operator !== '=' && operator !== '<>' && left.type()?.untyped && typeof value === 'number') {
    return sql`${left.sql} ${symbol} ${dialect.bind(value, undefined)}`;
  }

  const typed = typedOperand(left, dialect);
  if (!typed) return NEVER;
  const parameter = keyParameter(value, typed.column);
  if (parameter !== undefined && operator === '=') return equalsSql(typed, parameter, dialect);
  if (parameter !== undefined) return sql`${typed.sql} ${symbol} ${dialect.bind(parameter, typed.column.nativeType)}`;
  if (operator === '=') return NEVER;
  if (operator === '<>') return isPresent;
  const bound = widerBound(value, typed.column, dialect);
  return bound ? sql`${typed.sql} ${symbol} ${bound}` : NEVER;
}

/** Where NaN does not equal itself, it is still found in a list. */
export function equalsSql({ sql: operand, column }: TypedOperand, parameter: Parameter, dialect: Dialect): Sql {
  const bound = dialect.bind(parameter, column.nativeType);
  if (!isNotANumber(parameter, column)) return sql`${operand} = ${bound}`;
  return dialect.isNotANumber?.(operand) ?? sql`${operand} in (${bound})`;
}

export function isNotANumber(parameter: Parameter, { type }: DriverColumn): boolean {
  return type === 'float' && parameter === 'NaN';
}

/** Keeps a row from joining several whose texts differ only in what the database ignores. */
function exactJoinSql(sides: readonly Operand[], { dialect, join }: Scope): Sql | undefined {
  if (!dialect.exact) return undefined;
  const columns = sides.map((side) => side.type());
  const [left, right] = sides.map(({ expression, sql: operand }, index) => {
    const column = columns[index];
    const isJoinedKey = column?.unique && expression.kind === 'column' && expression.table === join?.alias;
    const isSpelled = column?.type === 'text' || column?.loose;
    return column && isSpelled && !isJoinedKey ? dialect.exact?.(operand, { column, bound: false }) : undefined;
  });
  return left && right && sql`${left} = ${right}`;
}

export function equalsIgnoringCaseSql(operand: Operand, text: string, dialect: Dialect): Sql {
  // Some databases refuse to receive a NUL.
  if (text.includes('\0')) return NEVER;
  return sql`${fold(spelled(operand, dialect), dialect)} = ${fold(sql`${text}`, dialect)}`;
}

/** Every database has REPLACE, while they differ in how LIKE escapes. Doubling the text keeps Oracle from a NULL. */
export function containsIgnoringCaseSql(operand: Operand, text: string, dialect: Dialect): Sql {
  if (text.includes('\0')) return NEVER;
  const sides = [spelled(operand, dialect), sql`${text}`, sql`${text + text}`];
  const [whole, part, doubled] = sides.map((side) => fold(side, dialect));
  return sql`replace(${whole}, ${part}, ${doubled}) <> ${whole}`;
}

function spelled(operand: Operand, dialect: Dialect): Sql {
  return spellingOf(operand, dialect) ?? operand.sql;
}

function fold(side: Sql, dialect: Dialect): Sql {
  return dialect.lowerCase(dialect.cast(side, { type: 'text' }));
}

/** An operand with its type. One of a type that nothing is known about is compared as the text it reads as. */
export function typedOperand(operand: Operand, dialect: Dialect): TypedOperand | undefined {
  const column = operand.type();
  if (!column) return undefined;
  if (column.unsearchable) throw unsearchable(operand.expression);
  const spelling = spellingOf(operand, dialect);
  const exact = column.untyped ? undefined : dialect.exact?.(operand.sql, { column, bound: true });
  if (!spelling && !column.untyped && (column.type !== 'other' || column.holds)) {
    return { sql: exact ?? operand.sql, column };
  }
  return {
    sql: spelling ?? exact ?? dialect.cast(operand.sql, { type: 'text' }),
    column: {
      name: column.name,
      type: 'text',
      nativeType: column.nativeType && dialect.typeName({ type: 'text' }),
      holds: (value) => !String(value).includes('\0'),
    },
  };
}

/** A bound that the column cannot hold may still be ordered against it: 1.5 against integers, noon against dates. */
function widerBound(value: SqlValue, { type }: DriverColumn, dialect: Dialect): Sql | undefined {
  if (type === 'date') {
    const moment = toParameter(value, 'timestamp');
    return moment === undefined ? undefined : dialect.bind(moment, dialect.typeName({ type: 'timestamp' }));
  }
  if (!isNumberType(type)) return undefined;
  const numeral = toParameter(value, 'decimal');
  if (numeral !== undefined) return numeralSql(String(numeral));
  const infinite = toParameter(value, 'float');
  return infinite === undefined ? undefined : dialect.bind(infinite, dialect.typeName({ type: 'float' }));
}
