import { sql } from 'kysely';
import type { Sql } from '../dialect/dialect.ts';
import { DatabaseError } from '../errors/database-error.ts';

export const ALWAYS: Sql = sql`1 = 1`;
export const NEVER: Sql = sql`1 = 0`;
export const NULL: Sql = sql`null`;

/** Parsers nest a chain of ANDs as deep as it is long, so a long one is written as a shallow tree. */
const CHAIN_LENGTH = 64;

export function chain(operator: 'and' | 'or', operands: readonly Sql[]): Sql {
  if (operands.length === 0) return operator === 'and' ? ALWAYS : NEVER;
  if (operands.length === 1) return operands[0]!;
  if (operands.length <= CHAIN_LENGTH) return sql`(${sql.join(operands, sql.raw(` ${operator} `))})`;
  return chain(
    operator,
    chunks(operands, CHAIN_LENGTH).map((chunk) => chain(operator, chunk)),
  );
}

export function chunks<Item>(items: readonly Item[], length: number): Item[][] {
  const count = Math.ceil(items.length / length);
  return Array.from({ length: count }, (_, index) => items.slice(index * length, (index + 1) * length));
}

/** One expression as it is, or several as a row. */
export function tuple(items: readonly Sql[]): Sql {
  return items.length === 1 ? items[0]! : sql`(${sql.join(items)})`;
}

/** An author's SQL in parentheses, which neither a closing comment nor a semicolon may break. */
export function authorSql(text: string): Sql {
  const body = text.trim().replace(/;$/, '');
  return sql.raw(/--|#/.test(body) ? `(${body}\n)` : `(${body})`);
}

/** A word of SQL taken from the statement's data, which untyped callers could fill with anything. */
export function keyword(word: string, allowed: readonly string[]): Sql {
  if (!allowed.includes(word)) throw malformed(`${JSON.stringify(word)} is not one of ${allowed.join(', ')}`);
  return sql.raw(word);
}

export function malformed(reason: string): DatabaseError {
  return new DatabaseError({ code: 'DATABASE_STATEMENT', message: `The statement is malformed: ${reason}.` });
}
