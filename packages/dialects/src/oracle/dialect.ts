import { sql } from 'kysely';
import { defineDialect, renameInSteps } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import { DatabaseError } from '../errors/database-error.ts';
import type { Parameter } from '../statement/value.ts';
import { plainDigits } from '../values/numbers.ts';

const TYPES = {
  text: 'varchar2(4000)',
  boolean: 'number(1)',
  integer: 'number(10)',
  bigint: 'number(19)',
  float: 'binary_double',
  date: 'date',
  time: 'varchar2(18)',
  timestamp: 'timestamp(6)',
};
const NOT_FINITE: Readonly<Record<string, string>> = {
  NaN: 'binary_double_nan',
  Infinity: 'binary_double_infinity',
  '-Infinity': '-binary_double_infinity',
};

export const oracleDialect: Dialect = defineDialect({
  name: 'oracle',
  datePart(part, operand) {
    // Its dates have a time of day. One that is text is read by the session's format, so it needs a KeyExpression.
    if (part === 'date') return sql`trunc(cast(${operand} as date))`;
    return part === 'isoWeek' ? sql`to_number(to_char(cast(${operand} as date), 'IW'))` : undefined;
  },
  groupingSets: true,
  valuesList: false,
  keepsTypes: false,
  lacks: ['boolean', 'date', 'time'],

  quoteIdentifier,
  quoteText,
  placeholder: (position) => `:p${position}`,
  typeName({ type, precision = 18, scale = 4, key }) {
    if (type === 'decimal') return `number(${Number(precision)}, ${Number(scale)})`;
    // The entries of an index are limited to part of a block.
    return type === 'text' && key ? 'varchar2(255 char)' : TYPES[type];
  },
  bind(value, nativeType = TYPES.text) {
    if (value === null) return sql`cast(null as ${sql.raw(nativeType)})`;
    if (/^n(var)?char/.test(nativeType)) return nationalText(String(value), nativeType);
    const literal = literalText(value, nativeType);
    return literal === undefined ? sql`${value}` : sql.raw(literal);
  },
  aliasRelation: (relation, alias) => sql`${relation} ${alias}`,
  selectRow: (columns) => sql`select ${columns} from dual`,
  isNotTrue: (predicate) => sql`case when ${predicate} then 1 else 0 end = 0`,
  page: ({ limit, offset }) =>
    sql.raw(`offset ${offset} rows${limit === undefined ? '' : ` fetch next ${limit} rows only`}`),

  begin: ['set transaction read write'],
  beginSnapshot: ['set transaction read only'],
  renameTable: renameInSteps,
  // IF EXISTS came only with release 23.
  dropTable: (table) => sql`drop table ${table}`,

  listTables: (schema) => sql`
    with relations as (
      select owner, table_name as name, 'table' as kind, num_rows from all_tables where dropped = 'NO'
      union all
      select owner, view_name, 'view', null from all_views
    )
    select owner, name, kind, num_rows from relations where owner = ${schemaOrCurrent(schema)}
    union all
    select s.owner, s.synonym_name, coalesce(r.kind, 'view'), r.num_rows
    from (${synonymsIn(schema)}) s
    left join relations r on r.owner = s.table_owner and r.name = s.table_name and s.db_link is null
    where r.name is not null or s.db_link is not null`,
  listKeys: ({ schema, name }) => sql`
    select k.constraint_name, own.column_name, other.owner, other.table_name, other.column_name
    from all_constraints k
    join all_cons_columns own on own.owner = k.owner and own.constraint_name = k.constraint_name
    left join all_cons_columns other
      on other.owner = k.r_owner and other.constraint_name = k.r_constraint_name and other.position = own.position
    where (k.owner, k.table_name) in (
        select ${schemaOrCurrent(schema)}, ${name} from dual
        union all
        select table_owner, table_name from (${synonymsIn(schema)}) where synonym_name = ${name} and db_link is null
      )
      and (k.constraint_type = 'P' or other.column_name is not null)
    order by k.constraint_name, own.position`,
});

function quoteIdentifier(name: string): string {
  if (!/["\0]/.test(name)) return `"${name}"`;
  const message = `Oracle has no way to write the name ${JSON.stringify(name)}, which holds a double quote or a NUL.`;
  throw new DatabaseError({ code: 'DATABASE_UNSUPPORTED', message });
}

function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** Bound text would become a number or a date by the session's language settings. These forms depend on none. */
function literalText(value: NonNullable<Parameter>, nativeType: string): string | undefined {
  const text = String(typeof value === 'boolean' && nativeType !== 'boolean' ? Number(value) : value);
  const timestamp = text.includes(' ') ? text : `${text} 00:00:00`;
  switch (nativeType.replace(/\(.*/, '')) {
    case 'number':
      return plainDigits(text);
    case 'binary_double':
    case 'binary_float':
      return NOT_FINITE[text] ?? `${Number(text)}${nativeType === 'binary_float' ? 'f' : 'd'}`;
    case 'boolean':
      return String(value === true);
    case 'date':
      return `to_date(${quoteText(timestamp)}, 'YYYY-MM-DD HH24:MI:SS')`;
    case 'timestamp':
      return `timestamp ${quoteText(timestamp)}`;
    case 'timestamp with time zone':
      return `timestamp ${quoteText(`${timestamp} +00:00`)}`;
    case 'raw':
      return `hextoraw(${quoteText(text)})`;
    // A literal is compared with a CHAR as if padded, and a bound value is not.
    case 'char':
      return quoteText(text);
    default:
      return undefined;
  }
}

/**
 * Text as NVARCHAR2 or NCHAR. Bound as it is, it would pass through the database's own character set, which may lack
 * its characters; so it travels in the ASCII escapes of UNISTR, in pieces that fit a VARCHAR2.
 */
function nationalText(text: string, nativeType: string): Sql {
  const escaped = (piece: string): string =>
    piece.replace(/[^ -[\]-~]/g, (unit) => `\\${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const pieces = (text.match(/.{1,400}/gsu) ?? ['']).map((piece) => sql`unistr(${escaped(piece)})`);
  const whole = sql.join(pieces, sql` || `);
  // Only an NCHAR is compared with an NCHAR as if padded.
  return nativeType === 'nchar' ? sql`cast(${whole} as nchar(${sql.raw(String(text.length || 1))}))` : sql`(${whole})`;
}

/** A bare name also finds a public synonym, unless the schema has that name. Those of Oracle's own tables are left out. */
function synonymsIn(schema: string | undefined): Sql {
  const all = sql`select owner, synonym_name, table_owner, table_name, db_link from all_synonyms`;
  if (schema) return sql`${all} where owner = ${schema}`;
  const current = schemaOrCurrent(undefined);
  return sql`${all} where owner = ${current} or (owner = 'PUBLIC'
    and (db_link is not null or table_owner in (select username from all_users where oracle_maintained = 'N'))
    and synonym_name not in (
      select object_name from all_objects
      where owner = ${current} and object_type in ('TABLE', 'VIEW', 'SYNONYM')
    ))`;
}

function schemaOrCurrent(schema: string | undefined): Sql {
  return schema ? sql`${schema}` : sql`sys_context('USERENV', 'CURRENT_SCHEMA')`;
}
