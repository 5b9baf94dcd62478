import { randomBytes } from 'node:crypto';
import { sql } from 'kysely';
import type { ColumnDefinition, TableName } from '../statement/value.ts';
import type { Dialect, Sql } from './dialect.ts';
import { listKeys, listTables } from './information-schema.ts';
import { shortName } from './short-names.ts';

const STANDARD_TYPES = {
  text: 'varchar',
  boolean: 'boolean',
  integer: 'integer',
  bigint: 'bigint',
  float: 'double precision',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
};

/** Makes a dialect from its differences from standard SQL. */
export function defineDialect(differences: Pick<Dialect, 'name'> & Partial<Dialect>): Dialect {
  const dialect: Dialect = {
    sqlNames: [differences.name, 'generic'],
    groupingSets: false,
    aggregateFilter: false,
    tupleIn: true,
    valuesList: true,
    keepsTypes: true,
    lacks: [],
    innerJoin: undefined,
    maxListLength: 1000,
    maxParameters: 30_000,

    quoteIdentifier: (name) => `"${name.replaceAll('"', '""')}"`,
    quoteText: (text) => `'${text.replaceAll("'", "''")}'`,
    placeholder: () => '?',
    typeName: standardTypeName,
    cast: (operand, type) => sql`cast(${operand} as ${sql.raw(dialect.typeName(type))})`,
    bind: (value, nativeType) => (nativeType ? sql`cast(${value} as ${sql.raw(nativeType)})` : sql`${value}`),
    exact: undefined,
    aliasRelation: (relation, alias) => sql`${relation} as ${alias}`,
    selectRow: (columns) => sql`select ${columns}`,
    isNotTrue: (predicate) => sql`(${predicate}) is not true`,
    roundSum: (sum) => sum,
    lowerCase: (text) => sql`lower(${text})`,
    ordering: (operand, { direction, nulls }) => sql`${operand} ${sql.raw(`${direction} nulls ${nulls}`)}`,
    page: standardPage,
    selectLists: undefined,
    inLists: undefined,

    begin: ['begin'],
    beginSnapshot: [],
    createTableAs: (table, { query }) => [sql`create table ${table} as ${query}`],
    renameTable: (table, { to, replace }) => [
      ...(replace ? [dialect.dropTable(tableSql({ schema: table.schema, name: to }))] : []),
      sql`alter table ${tableSql(table)} rename to ${sql.id(to)}`,
    ],
    dropTable: (table) => sql`drop table if exists ${table}`,
    analyze: undefined,
    listTables,
    listKeys,
    ...differences,
  };
  const { maxIdentifierLength: maxBytes, quoteIdentifier } = dialect;
  if (maxBytes === undefined) return Object.freeze(dialect);
  return Object.freeze({ ...dialect, quoteIdentifier: (name: string) => quoteIdentifier(shortName(name, maxBytes)) });
}

/** A name for a table that is on its way to another name, or to being dropped. */
export function passingName(): string {
  return `cubewright_${randomBytes(8).toString('hex')}`;
}

/** For a database that commits each step. The first proves that the table exists before the one it replaces is dropped. */
export const renameInSteps: Dialect['renameTable'] = (table, { to, replace }) => {
  const named = (name: string): Sql => tableSql({ schema: table.schema, name });
  const rename = (from: string, name: string): Sql => sql`alter table ${named(from)} rename to ${sql.id(name)}`;
  if (!replace) return [rename(table.name, to)];
  const passing = passingName();
  return [rename(table.name, passing), sql`drop table ${named(to)}`, rename(passing, to)];
};

/** The quoted name of a table. */
export function tableSql({ schema, name }: TableName): Sql {
  return schema ? sql.id(schema, name) : sql.id(name);
}

export function standardTypeName({ type, precision = 18, scale = 4 }: Omit<ColumnDefinition, 'name'>): string {
  return type === 'decimal' ? `decimal(${Number(precision)}, ${Number(scale)})` : STANDARD_TYPES[type];
}

function standardPage({ limit, offset }: Parameters<Dialect['page']>[0]): Sql {
  const clauses = [limit === undefined ? '' : `limit ${limit}`, offset === 0 ? '' : `offset ${offset}`];
  return sql.raw(clauses.join(' ').trim());
}
