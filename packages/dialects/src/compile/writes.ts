import { sql } from 'kysely';
import { tableSql } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import type { TableDefinition } from '../statement/table.ts';
import type { SqlValue, TableName } from '../statement/value.ts';
import { chunks } from './fragments.ts';
import { UNION_LENGTH } from './inline-rows.ts';
import { renderWithLiterals } from './render.ts';
import { parameterColumns } from './values.ts';

export function createTableSql(table: TableDefinition, dialect: Dialect): Sql {
  const { columns } = table;
  const { primaryKey = [], foreignKeys = [] } = dialect.lacks.includes('primaryKey') ? {} : table;
  const keys = new Set([...primaryKey, ...foreignKeys.flatMap((key) => key.columns)]);
  const parts = [
    ...columns.map(
      (column) => sql`${sql.id(column.name)} ${sql.raw(dialect.typeName({ ...column, key: keys.has(column.name) }))}`,
    ),
    ...(primaryKey.length > 0 ? [sql`primary key (${names(primaryKey)})`] : []),
    ...foreignKeys.map(
      (key) =>
        sql`foreign key (${names(key.columns)}) references ${tableSql(key.references)} (${names(key.referencedColumns)})`,
    ),
  ];
  return sql`create table ${tableSql(table)} (${sql.join(parts)})`;
}

interface Load {
  readonly columns: readonly DriverColumn[];
  readonly rows: readonly (readonly SqlValue[])[];
}

/** The statements that add some rows to a table with the given columns. */
export function insertSql(table: TableName, load: Load, dialect: Dialect): Sql[] {
  const statements = insertOfAnyLength(table, load, dialect);
  const { maxStatementLength } = dialect;
  const { columns, rows } = load;
  if (maxStatementLength === undefined || rows.length < 2) return statements;
  const lengths = statements.map((statement) => renderWithLiterals(statement, dialect).sql.length);
  // The margin is for a driver that writes the values in with a little more around them.
  const parts = Math.ceil(Math.max(...lengths) / (0.9 * maxStatementLength));
  if (parts === 1) return statements;
  return chunks(rows, Math.ceil(rows.length / parts)).flatMap((part) =>
    insertSql(table, { columns, rows: part }, dialect),
  );
}

function insertOfAnyLength(table: TableName, { columns, rows }: Load, dialect: Dialect): Sql[] {
  const into = sql`insert into ${tableSql(table)}`;
  const values = parameterColumns(rows, columns);
  const lists = columns.flatMap(({ name, nativeType, type, holds }, index) =>
    nativeType && (type !== 'other' || holds) ? [{ name, nativeType, values: values[index]! }] : [],
  );
  if (dialect.selectLists && lists.length === columns.length) return [sql`${into} ${dialect.selectLists(lists)}`];

  if (!dialect.valuesList) {
    const selects = rows.map((_, row) =>
      dialect.selectRow(
        sql.join(columns.map(({ nativeType }, index) => dialect.bind(values[index]![row]!, nativeType))),
      ),
    );
    return chunks(selects, UNION_LENGTH).map((part) => sql`${into} ${sql.join(part, sql` union all `)}`);
  }
  const tuples = rows.map((_, row) => sql`(${sql.join(values.map((column) => column[row]))})`);
  const length = Math.max(1, Math.min(dialect.maxListLength, Math.floor(dialect.maxParameters / columns.length)));
  return chunks(tuples, length).map((part) => sql`${into} values ${sql.join(part)}`);
}

function names(columns: readonly string[]): Sql {
  return sql.join(columns.map((name) => sql.id(name)));
}
