import { sql } from 'kysely';
import { requireParameter } from '../compile/values.ts';
import { defineDialect, tableSql } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { Parameter } from '../statement/value.ts';
import { clickhouseColumn } from './columns.ts';

/** Parameters travel in the URL, which a server limits to 1 MiB. */
const MAX_PARAMETERS = 200;
const MAX_PARAMETER_LENGTH = 500;

const TYPES = {
  text: 'String',
  boolean: 'Bool',
  integer: 'Int32',
  bigint: 'Int64',
  float: 'Float64',
  date: 'Date32',
  time: 'Time64(6)',
  timestamp: "DateTime64(6, 'UTC')",
};

// The settings that make its SQL standard are in connection.ts.
export const clickhouseDialect: Dialect = defineDialect({
  name: 'clickhouse',
  groupingSets: true,
  aggregateFilter: true,
  lacks: ['foreignKey'],
  maxParameters: MAX_PARAMETERS,

  quoteIdentifier: (name) => `"${name.replace(/["\\]/g, '\\$&')}"`,
  quoteText,
  placeholder: (position) => `{p${position}:Nullable(String)}`,
  typeName({ type, precision = 18, scale = 4, key }) {
    const name = type === 'decimal' ? `Decimal(${Number(precision)}, ${Number(scale)})` : TYPES[type];
    return key ? name : `Nullable(${name})`;
  },
  bind(value, nativeType = 'Nullable(String)') {
    const isBound = nativeType === 'Nullable(String)' && String(value).length <= MAX_PARAMETER_LENGTH;
    return sql`cast(${isBound ? value : sql.raw(literal(value))} as ${sql.raw(nativeType)})`;
  },
  exact(operand, { column }) {
    // A nested value reads as JSON. Floats are grouped by their bits, in which zero and NaN have a sign.
    if (column.loose) return sql`toNullable(toJSONString(${operand}))`;
    if (column.type !== 'float') return undefined;
    return sql`if(${operand} = 0 or isNaN(${operand}), abs(${operand}), ${operand})`;
  },
  // The sum of an Enum would be that of the codes behind its names. A nullable text that is no numeral would become NULL.
  asNumber: (operand, { column, adds }) =>
    adds && column.type === 'other'
      ? sql`if(isNull(${operand}), null, toFloat64(ifNull(toString(${operand}), '0')))`
      : undefined,
  isNotTrue: (predicate) => sql`not ifNull(${predicate}, 0)`,
  datePart(part, operand) {
    const day = sql`toDate32(${operand})`;
    return part === 'date'
      ? day
      : sql`${sql.raw({ year: 'toYear', month: 'toMonth', isoWeek: 'toISOWeek' }[part])}(${day})`;
  },
  lowerCase: (text) => sql`lowerUTF8(${text})`,

  selectLists(lists) {
    // A cast would clamp a date that is out of range.
    for (const { name, nativeType, values } of lists) {
      const column = clickhouseColumn(name, nativeType);
      if (column.type === 'date') for (const value of values) if (value !== null) requireParameter(value, column);
    }
    const arrays = lists.map(({ nativeType, values }, index) =>
      sql.raw(`cast([${values.map(literal).join(',')}] as Array(${nativeType})) as list${index}`),
    );
    const columns = lists.map(({ name }, index) => sql`${sql.raw(`list${index}`)} as ${sql.id(name)}`);
    return sql`select ${sql.join(columns)} from system.one array join ${sql.join(arrays)}`;
  },

  begin: [],
  renameTable(table, { to, replace }) {
    const [source, target] = [tableSql(table), tableSql({ schema: table.schema, name: to })];
    if (!replace) return [sql`rename table ${source} to ${target}`];
    return [sql`exchange tables ${source} and ${target}`, sql`drop table ${source}`];
  },

  listTables: (schema) => sql`
    select database, name, if(engine like '%View', 'view', 'table'), total_rows from system.tables
    where database = ${schemaOrCurrent(schema)} and not startsWith(name, '.inner')`,
  // A primary key is kept as the text of an expression, and it sorts rows without making them unique.
  listKeys: ({ schema, name }) => sql`
    select 'primary', trim(both '\`' from part), null, null, null
    from system.tables array join splitByString(', ', primary_key) as part
    where database = ${schemaOrCurrent(schema)} and name = ${name} and primary_key <> '' and primary_key not like '%(%'`,
});

function quoteText(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replaceAll('\0', '\\0')}'`;
}

/** Always as text, since a numeral with a point would be read as a Float64. */
function literal(value: Parameter): string {
  return value === null ? 'null' : quoteText(String(value));
}

function schemaOrCurrent(schema: string | undefined): Sql {
  return schema ? sql`${schema}` : sql`currentDatabase()`;
}
