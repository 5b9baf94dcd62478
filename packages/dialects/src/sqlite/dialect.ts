import { sql } from 'kysely';
import { defineDialect, standardTypeName } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { Parameter } from '../statement/value.ts';

const NUMERIC = /^(integer|bigint|decimal|float|double)/;
/** A query cannot raise an error, but that for a bad path repeats the path. */
const NOT_A_NUMBER = sql`json_extract('{}', 'A value that is no number cannot be added up or averaged.')`;

// The functions named `cubewright_…` are defined in session.ts.
export const sqliteDialect: Dialect = defineDialect({
  name: 'sqlite',
  aggregateFilter: true,
  keepsTypes: false,
  // This keeps the order of the joins. The planner takes any test of an unindexed column to leave a few rows.
  innerJoin: () => 'cross join',
  lacks: ['longDecimal'],

  cast: (operand, { type }) =>
    type === 'text'
      ? sql`cubewright_text(${operand})`
      : sql`cast(${operand} as ${sql.raw(standardTypeName({ type }))})`,
  bind(value, nativeType = '') {
    const numeral = longNumeral(value, nativeType);
    return numeral ? sql.raw(`(${numeral})`) : sql`${value}`;
  },
  roundSum: (sum) => sql`cubewright_round(${sum})`,
  datePart(part, operand) {
    // A date is ISO text here, or milliseconds since 1970.
    const day = sql`iif(typeof(${operand}) = 'text', date(substr(${operand}, 1, 10)), date(${operand} / 1000.0, 'unixepoch'))`;
    if (part === 'date') return day;
    if (part === 'isoWeek') return sql`((strftime('%j', ${day}, '-3 days', 'weekday 4') + 6) / 7)`;
    return sql`cast(strftime(${sql.lit(part === 'year' ? '%Y' : '%m')}, ${day}) as integer)`;
  },
  lowerCase: (text) => sql`cubewright_lower(${text})`,
  exact(operand, { column: { type, untyped } }) {
    if (type === 'text' || untyped) return sql`${operand} collate binary`;
    if (/^(date|time)/.test(type)) return sql`cubewright_moment(${operand}, ${sql.lit(type)})`;
    return type === 'boolean' ? asBit(operand) : undefined;
  },
  // Any column may hold text, and SUM takes the digits that it starts with, or zero.
  asNumber(operand, { column, adds }) {
    if (!adds) return undefined;
    const value = column.type === 'boolean' ? asBit(operand) : operand;
    const isStray = sql`typeof(${value}) in ('text', 'blob') and ${value} <> '' and cast(${value} as numeric) <> ${value}`;
    return sql`iif(${isStray}, ${NOT_A_NUMBER}, ${value})`;
  },
  page: ({ limit = -1, offset }) => sql.raw(`limit ${limit} offset ${offset}`),

  selectLists(lists) {
    const rows = lists[0]!.values.map((_, row) => {
      const cells = lists.map(
        ({ values, nativeType }) => longNumeral(values[row]!, nativeType) ?? JSON.stringify(values[row]),
      );
      return `[${cells.join(',')}]`;
    });
    const columns = lists.map(({ name }, index) => sql`list.value ->> ${sql.lit(index)} as ${sql.id(name)}`);
    return sql`select ${sql.join(columns)} from json_each(${`[${rows.join(',')}]`}) as list`;
  },

  // A plain BEGIN that reads first fails, rather than waits, if another connection writes meanwhile.
  begin: ['begin immediate'],
  beginSnapshot: ['begin', 'select count(*) from sqlite_schema'],
  // CREATE TABLE AS would declare a date or a boolean as NUM.
  createTableAs(table, { query, columns }) {
    const definitions = columns().map(
      ({ name, type }) => sql`${sql.id(name)} ${sql.raw(type === 'other' ? '' : standardTypeName({ type }))}`,
    );
    return [sql`create table ${table} (${sql.join(definitions)})`, sql`insert into ${table} ${query}`];
  },
  analyze: (table) => sql`analyze ${table}`,

  listTables: (schema) => sql`
    select schema, name, iif(type = 'view', 'view', 'table'), null from pragma_table_list as listed
    where schema = ${schema ? sql`${schema}` : homeOf(sql`listed.name`)} and type <> 'shadow' and substr(name, 1, 7) <> 'sqlite_'`,
  // A foreign key that names no column refers to the primary key.
  listKeys({ schema: given, name }) {
    const schema = given ? sql`${given}` : homeOf(sql`${name}`);
    return sql`
    select id, own, null, target, other from (
      select -1 as id, pk as place, name as own, null as target, null as other
      from pragma_table_info(${name}, ${schema}) where pk > 0
      union all
      select k.id, k.seq, k."from", k."table",
        coalesce(k."to", (select name from pragma_table_info(k."table", ${schema}) where pk = k.seq + 1))
      from pragma_foreign_key_list(${name}, ${schema}) as k
    ) order by id, place`;
  },
});

/** A bare name finds a temporary table first, then one of the main database, then those of the attached ones in turn. */
function homeOf(name: Sql): Sql {
  return sql`(select t.schema from pragma_table_list as t join pragma_database_list as d on d.name = t.schema
    where t.name = ${name} collate nocase order by t.schema <> 'temp', d.seq limit 1)`;
}

function asBit(operand: Sql): Sql {
  return sql`case lower(${operand}) when 'true' then 1 when 't' then 1 when 'false' then 0 when 'f' then 0 else ${operand} end`;
}

/** A number that travels as text, written so that SQLite reads it as a number. */
function longNumeral(value: Parameter, nativeType: string): string | undefined {
  if (typeof value !== 'string' || !NUMERIC.test(nativeType)) return undefined;
  return /^-?(\d+(\.\d+)?|Infinity)$/.test(value) ? value.replace('Infinity', '9e999') : undefined;
}
