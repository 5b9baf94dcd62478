import { sql } from 'kysely';
import { tuple } from '../compile/fragments.ts';
import { numeralSql } from '../compile/values.ts';
import { defineDialect, passingName, standardTypeName, tableSql } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { Parameter } from '../statement/value.ts';
import { plainDigits } from '../values/numbers.ts';
import { NOT_A_NUMBER } from './errors.ts';

/** An offset needs a limit. */
const NO_LIMIT = 2n ** 64n - 1n;
const NUMERAL = '^ *([+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?)? *$';
const TYPES: Readonly<Record<string, string>> = { float: 'double', time: 'time(6)', timestamp: 'datetime(6)' };

export const mysqlDialect: Dialect = familyDialect(['mysql'], 'utf8mb4_0900_bin');
export const mariadbDialect: Dialect = familyDialect(['mariadb', 'mysql'], 'utf8mb4_nopad_bin');

/** `collation` compares code points, and does not ignore trailing spaces as `utf8mb4_bin` does. */
function familyDialect(names: readonly string[], collation: string): Dialect {
  const exactText = (text: Sql): Sql => sql`convert(${text} using utf8mb4) collate ${sql.raw(collation)}`;
  const dialect = defineDialect({
    name: names[0]!,
    sqlNames: [...names, 'generic'],
    keepsTypes: false,
    innerJoin: ({ narrowing }) => (narrowing ? 'inner join' : 'straight_join'),

    quoteIdentifier: (name) => `\`${name.replaceAll('`', '``')}\``,
    quoteText,
    typeName(column) {
      // An index cannot hold the whole of a TEXT, and the database's own character set may not hold every character.
      if (column.type === 'text') return column.key ? `varchar(255) collate ${collation}` : 'text charset utf8mb4';
      return TYPES[column.type] ?? standardTypeName(column);
    },
    datePart(part, operand) {
      const day = sql`date(${operand})`;
      return part === 'date' ? day : sql`${sql.raw(part === 'isoWeek' ? 'weekofyear' : part)}(${day})`;
    },
    cast: (operand, type) =>
      type.type === 'text' ? exactText(operand) : sql`cast(${operand} as ${castType(dialect.typeName(type))})`,

    // With the collation on the value's side, the column's index still serves.
    bind: (value, nativeType) => (isText(nativeType) ? exactText(sql`${value}`) : literal(value, nativeType)),
    exact(operand, { column, bound }) {
      // MySQL 8.0 groups a negative zero apart, and a sum has none.
      if (column.nativeType === 'double' && !bound) return sql`(${operand} + 0e0)`;
      return column.loose || (column.type === 'text' && !bound) ? exactText(operand) : undefined;
    },
    // A sum takes the digits that a text starts with, or zero. No function raises an error, but an overflow does.
    asNumber(operand, { column, adds }) {
      if (!adds || (column.type !== 'text' && column.type !== 'other')) return undefined;
      const text = exactText(operand);
      return sql`if(${text} regexp ${sql.raw(quoteText(NUMERAL))}, ${text} + 0e0, exp(${sql.raw(NOT_A_NUMBER)} + length(${operand})))`;
    },
    inLists(operands, lists) {
      const left = operands.map((operand, index) => (isText(lists[index]!.nativeType) ? exactText(operand) : operand));
      const rows = lists[0]!.values.map((_, row) => {
        const texts = lists.map(({ values, nativeType }) => literalText(values[row]!, nativeType));
        return texts.length === 1 ? texts[0] : `(${texts.join(', ')})`;
      });
      return sql`${tuple(left)} in (${sql.raw(rows.join(', '))})`;
    },

    ordering(operand, { direction, nulls }) {
      const order = sql`${operand} ${sql.raw(direction)}`;
      if ((nulls === 'first') === (direction === 'asc')) return order;
      return sql`${operand} is null ${sql.raw(direction)}, ${order}`;
    },
    page: ({ limit, offset }) => sql`limit ${numeralSql(limit ?? NO_LIMIT)} offset ${numeralSql(offset)}`,

    begin: ['start transaction'],
    beginSnapshot: [
      'set transaction isolation level repeatable read',
      'start transaction with consistent snapshot, read only',
    ],
    // No transaction covers a change to a table's definition, but one RENAME is atomic.
    renameTable(table, { to, replace }) {
      const [target, old] = [to, passingName()].map((name) => tableSql({ schema: table.schema, name }));
      if (!replace) return [sql`rename table ${tableSql(table)} to ${target}`];
      return [sql`rename table ${target} to ${old}, ${tableSql(table)} to ${target}`, sql`drop table ${old}`];
    },
    analyze: (table) => sql`analyze table ${table}`,

    listTables: (schema) => sql`
      select table_schema, table_name, if(table_type like '%VIEW', 'view', 'table'), table_rows
      from information_schema.tables where table_schema = ${schemaOrCurrent(schema)}`,
    listKeys: ({ schema, name }) => sql`
      select constraint_name, column_name, referenced_table_schema, referenced_table_name, referenced_column_name
      from information_schema.key_column_usage
      where table_schema = ${schemaOrCurrent(schema)} and table_name = ${name}
        and (constraint_name = 'PRIMARY' or referenced_table_name is not null)
      order by constraint_name, ordinal_position`,
  });
  return dialect;
}

/** A backslash means one thing or another by `sql_mode`, so text that has one is written as its bytes. */
function quoteText(text: string): string {
  if (/[\\\0]/.test(text)) return `_utf8mb4 x'${Buffer.from(text).toString('hex')}'`;
  return `'${text.replaceAll("'", "''")}'`;
}

function literal(value: Parameter, nativeType: string | undefined): Sql {
  return nativeType ? sql.raw(literalText(value, nativeType)) : sql`${value}`;
}

/** Numbers are written out: a bound one would be a double, and bound digits would be compared as one. */
function literalText(value: Parameter, nativeType: string): string {
  if (value === null || typeof value === 'boolean') return String(value);
  const text = String(value);
  if (isText(nativeType)) return quoteText(text);
  if (nativeType === 'binary') return `unhex(${quoteText(text)})`;
  const digits = /^(integer|bigint|boolean|decimal)/.test(nativeType) && plainDigits(text);
  return digits || `cast(${quoteText(text)} as ${nativeType})`;
}

function isText(nativeType: string | undefined): boolean {
  return nativeType?.startsWith('text') ?? false;
}

function castType(typeName: string): Sql {
  return sql.raw(/^(integer|bigint|boolean)$/.test(typeName) ? 'signed' : typeName);
}

function schemaOrCurrent(schema: string | undefined): Sql {
  return schema ? sql`${schema}` : sql`database()`;
}
