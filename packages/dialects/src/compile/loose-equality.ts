/**
 * A database may take for equal two values that read differently: `Paris` and `PARIS` under some collations, or the
 * intervals `1 day` and `24:00:00`. It would group them under either spelling, and a search for one spelling would
 * find both, or by its text only one. So such a value goes with its *spelling*, the text that it reads as:
 *
 *     select city, sum(n) from t where spelling(city) <> 'Rome' group by city, spelling(city)
 *
 * The value itself is what is selected, and so it keeps its type and its order.
 */
import { sql } from 'kysely';
import type { Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import type { Expression } from '../statement/expression.ts';
import type { Scope } from './scope.ts';

/** One side of a comparison. */
export interface Operand {
  readonly expression: Expression;
  readonly sql: Sql;
  /** Asked for only when needed, since the database may have to be asked in turn. */
  type(): DriverColumn | undefined;
}

/** Undefined if the operand is equal only to what reads the same. */
export function spellingOf(operand: Operand, { looseEquality }: Scope['dialect']): Sql | undefined {
  if (!looseEquality || operand.expression.kind === 'value') return undefined;
  const column = operand.type();
  return column?.loose ? looseEquality.spelling(operand.sql, column) : undefined;
}

/**
 * What a join needs beside the database's equality, so that no row counts twice. A key finds its one row however it is
 * spelled, as a foreign key does. Where the joined relation has it in several spellings, it finds only its own.
 */
export function oneSpellingSql(sides: readonly Operand[], { dialect, join }: Scope): Sql | undefined {
  const key = sides.find(({ expression }) => expression.kind === 'column' && expression.table === join?.alias);
  const reference = sides.find((side) => side !== key);
  const [keySpelling, ownSpelling] = [key, reference].map((side) => side && spellingOf(side, dialect));
  if (!join || !key || !reference || (!keySpelling && !ownSpelling)) return undefined;

  const [left, right] = [key, reference].map((side) => {
    const column = side.type();
    return column && dialect.looseEquality?.spelling(side.sql, column);
  });
  if (!left || !right) return undefined;
  if (!keySpelling) return sql`${left} = ${right}`;

  const alias = sql.id(`cubewright_twins${join.clauses.length}`);
  const twins = sql`(select ${key.sql} as k from ${join.source()} group by ${key.sql} having count(distinct ${keySpelling}) > 1)`;
  join.clauses.push(sql`left join ${dialect.aliasRelation(twins, alias)} on ${alias}.k = ${reference.sql}`);
  return sql`(${alias}.k is null or ${left} = ${right})`;
}
