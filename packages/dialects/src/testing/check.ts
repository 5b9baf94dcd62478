import { randomBytes } from 'node:crypto';
import type { Database } from '../database/database.ts';
import type { Dialect } from '../dialect/dialect.ts';
import { rowsOf } from '../result/result.ts';
import type { AggregateExpression, Comparison, Expression, Predicate } from '../statement/expression.ts';
import type { Relation, Select } from '../statement/select.ts';
import type { ColumnDefinition, SqlValue, TableName } from '../statement/value.ts';

export type Row = readonly SqlValue[];
export type Table = Relation & { readonly kind: 'table' };
export type Types = Readonly<Record<string, ColumnDefinition['type'] | Omit<ColumnDefinition, 'name'>>>;

/** A rule that every database keeps. */
export interface Rule {
  readonly rule: string;
  /** A database that lacks this is not held to the rule. */
  readonly needs?: Dialect['lacks'][number] | undefined;
  check(bench: Bench): Promise<void>;
}

/** A database, and the tables that one check makes in it. */
export class Bench {
  readonly database: Database;
  readonly #tables: TableName[] = [];

  constructor(database: Database) {
    this.database = database;
  }

  /** A table that does not exist yet, and will be dropped. Its alias is `t`. */
  reserve(suffix = ''): Table {
    const table = { kind: 'table', name: `kit_${randomBytes(4).toString('hex')}${suffix}`, alias: 't' } as const;
    this.#tables.unshift(table);
    return table;
  }

  async table(types: Types, rows: Iterable<Row>, suffix = ''): Promise<Table> {
    const table = this.reserve(suffix);
    await this.database.createTable({ name: table.name, columns: definitions(types) });
    await this.database.insert(table, rows);
    return table;
  }

  async rows(select: Select): Promise<SqlValue[][]> {
    return rowsOf(await this.database.query(select));
  }

  /** The `id` of each row that satisfies a predicate, in order. */
  async ids(from: Relation, where?: Predicate): Promise<SqlValue[]> {
    return (await this.rows({ columns: selecting(column('id')), from, where, orderBy: by(column('id')) })).flat();
  }

  async count(from: Relation, where?: Predicate): Promise<SqlValue | undefined> {
    return (await this.rows({ columns: selecting(COUNT), from, where }))[0]?.[0];
  }

  async dropTables(): Promise<void> {
    for (const table of this.#tables) await this.database.dropTable(table);
  }
}

export const COUNT: AggregateExpression = { kind: 'aggregate', function: 'count' };

export const column = (name: string, table = 't'): Expression => ({ kind: 'column', table, name });
export const value = (constant: SqlValue): Expression => ({ kind: 'value', value: constant });
export const sum = (argument: Expression): Expression => ({ kind: 'aggregate', function: 'sum', argument });
export const selecting = (...expressions: Expression[]): Select['columns'] =>
  expressions.map((expression) => ({ expression }));
export const by = (...expressions: Expression[]): Select['orderBy'] => selecting(...expressions);
export const utc = (wallClock: string): Date => new Date(`${wallClock}Z`);
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export function compare(left: Expression, operator: Comparison['operator'], constant: SqlValue): Predicate {
  return { kind: 'compare', operator, left, right: value(constant) };
}

export function definitions(types: Types): ColumnDefinition[] {
  return Object.entries(types).map(([name, type]) => (typeof type === 'string' ? { name, type } : { name, ...type }));
}
