import { sql } from 'kysely';
import type { Dialect, Sql, ValueList } from '../dialect/dialect.ts';
import type { Parameter, SqlValue } from '../statement/value.ts';
import { equalsSql, isNotANumber, type TypedOperand, typedOperand } from './comparison.ts';
import { ALWAYS, chain, chunks, malformed, NEVER, tuple } from './fragments.ts';
import type { Operand } from './loose-equality.ts';
import { keyParameter } from './values.ts';

/** Up to this length a list is spelled out, which planners use best and people read best. */
const SHORT_LIST = 24;

/** Whether the operands equal one of the tuples, where null equals NULL. */
export function membershipSql(
  operands: readonly Operand[],
  tuples: readonly (readonly SqlValue[])[],
  dialect: Dialect,
): Sql {
  if (tuples.length === 0) return NEVER;
  const typed = operands.map((operand) => typedOperand(operand, dialect));
  if (!typed.every((operand) => operand !== undefined)) return NEVER;

  const alternatives = [...groupByNulls(tuples, typed).values()].map((rows) => {
    const isNull = rows[0]!.map((value) => value === null);
    const absent = typed.filter((_, index) => isNull[index]);
    const present = typed.filter((_, index) => !isNull[index]);
    const conditions = absent.map((operand) => sql`${operand.sql} is null`);
    if (present.length === 0) return absent.length === 0 ? ALWAYS : chain('and', conditions);
    const values = absent.length === 0 ? rows : rows.map((row) => row.filter((value) => value !== null));
    return chain('and', [...conditions, amongSql(present, values, dialect)]);
  });
  return chain('or', alternatives);
}

/** IN never matches NULL, so tuples are sorted by where their nulls are. Those that can match nothing are dropped. */
function groupByNulls(
  tuples: readonly (readonly SqlValue[])[],
  operands: readonly TypedOperand[],
): Map<string, Parameter[][]> {
  const groups = new Map<string, Parameter[][]>();
  for (const values of tuples) {
    if (values.length !== operands.length) throw malformed('a tuple does not have one value per operand');
    const row = values.map((value, index) => keyParameter(value, operands[index]!.column));
    if (!row.every((value) => value !== undefined)) continue;
    const nulls = row.includes(null) ? row.map((value) => Number(value === null)).join('') : '';
    const group = groups.get(nulls);
    if (group) group.push(row);
    else groups.set(nulls, [row]);
  }
  return groups;
}

/** Where no list finds NaN, each row that has one is tested by itself. */
function amongSql(operands: readonly TypedOperand[], rows: readonly Parameter[][], dialect: Dialect): Sql {
  if (!dialect.isNotANumber) return inSql(operands, rows, dialect);
  const hasNaN = (row: Parameter[]): boolean =>
    row.some((value, index) => isNotANumber(value, operands[index]!.column));
  const lists = [rows.filter((row) => !hasNaN(row)), ...rows.filter(hasNaN).map((row) => [row])];
  return chain(
    'or',
    lists.filter((list) => list.length > 0).map((list) => inSql(operands, list, dialect)),
  );
}

function inSql(operands: readonly TypedOperand[], rows: readonly Parameter[][], dialect: Dialect): Sql {
  const left = operands.map((operand) => operand.sql);
  const inBulk = rows.length > SHORT_LIST && boundListsSql(operands, rows, dialect);
  if (inBulk) return inBulk;

  if (rows.length === 1 || (left.length > 1 && (rows.length <= SHORT_LIST || !dialect.tupleIn))) {
    const equalities = rows.map((row) => row.map((value, index) => equalsSql(operands[index]!, value, dialect)));
    return chain(
      'or',
      equalities.map((row) => chain('and', row)),
    );
  }
  const bound = rows.map((row) => row.map((value, index) => dialect.bind(value, operands[index]!.column.nativeType)));
  return chain(
    'or',
    chunks(bound, dialect.maxListLength).map((list) => sql`${tuple(left)} in (${sql.join(list.map(tuple))})`),
  );
}

/** Binds each column of the rows as one value, if the dialect can. */
function boundListsSql(
  operands: readonly TypedOperand[],
  rows: readonly Parameter[][],
  dialect: Dialect,
): Sql | undefined {
  const lists: (ValueList & { name: string })[] = [];
  for (const [index, { column }] of operands.entries()) {
    if (!column.nativeType) return undefined;
    lists.push({ name: `v${index}`, nativeType: column.nativeType, values: rows.map((row) => row[index]!) });
  }
  const left = operands.map((operand) => operand.sql);
  if (dialect.inLists) return dialect.inLists(left, lists);
  return dialect.selectLists && sql`${tuple(left)} in (${dialect.selectLists(lists)})`;
}
