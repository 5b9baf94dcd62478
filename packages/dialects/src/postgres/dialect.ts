import { sql } from 'kysely';
import { extractedWeek } from '../dialect/date-parts.ts';
import { defineDialect } from '../dialect/define-dialect.ts';
import type { Dialect, Sql, ValueList } from '../dialect/dialect.ts';
import type { Parameter } from '../statement/value.ts';

/** The planner hashes a subquery only if it expects it to fit in `work_mem`, as this many rows do by default. */
const HASHED_ROWS = 10_000;

/** Of several tables of one name, only the first on the path is visible. */
const ON_SEARCH_PATH = sql`n.nspname = any(current_schemas(false)) and pg_table_is_visible(c.oid)`;

export const postgresDialect: Dialect = defineDialect({
  name: 'postgres',
  sqlNames: ['postgres', 'postgresql', 'generic'],
  datePart: extractedWeek,
  groupingSets: true,
  aggregateFilter: true,
  percentile: (operand, fraction) => `percentile_cont(${fraction}) within group (order by ${operand})`,
  placeholder: (position) => `$${position}`,
  // This form means the same whatever `standard_conforming_strings` says.
  quoteText: (text) => `E'${text.replace(/['\\]/g, '$&$&')}'`,

  bind: (value, nativeType) =>
    nativeType ? sql`cast(${zoned(value, nativeType)} as ${sql.raw(nativeType)})` : sql`${value}`,

  looseEquality: {
    // CONCAT writes a value as it is sent, which a cast to text does not always. A row of NULLs IS NULL, but has a text.
    spelling: (operand, { type }) =>
      type === 'text'
        ? sql`(cast(${operand} as text) collate "default")`
        : sql`(case when ${operand} is distinct from null then concat(${operand}) end collate "default")`,
    // A collation that is not deterministic passes over control characters.
    twins: ['a', 'A', 'a\u0001'],
  },
  asNumber: (operand, { column }) => (column.nativeType === 'money' ? sql`cast(${operand} as numeric)` : undefined),

  selectLists: (lists) =>
    sql`select * from unnest(${sql.join(lists.map(array))}) as list(${sql.join(lists.map(({ name }) => sql.id(name)))})`,

  inLists(operands, lists) {
    if (operands.length === 1) return sql`${operands[0]} = any(${array(lists[0]!)})`;
    const among = (arrays: Sql[]): Sql => sql`(${sql.join(operands)}) in (select * from unnest(${sql.join(arrays)}))`;
    if (lists[0]!.values.length <= HASHED_ROWS) return among(lists.map(array));
    // Unhashed, a long list is scanned once per row. Inner SELECTs hide its length, and CASE keeps it from being joined.
    const present = sql.join(
      operands.map((operand) => sql`${operand} is not null`),
      sql` and `,
    );
    return sql`case when ${present} then ${among(lists.map((list) => sql`(select ${array(list)})`))} else false end`;
  },

  beginSnapshot: ['begin isolation level repeatable read read only', 'select 1'],
  analyze: (table) => sql`analyze ${table}`,

  listTables: (schema) => sql`
    select n.nspname, c.relname, case when c.relkind = 'v' then 'view' else 'table' end,
      case when c.relkind <> 'v' and c.reltuples >= 0 then c.reltuples::bigint end
    from pg_class c join pg_namespace n on n.oid = c.relnamespace
    where c.relkind in ('r', 'p', 'v', 'm', 'f') and not c.relispartition
      and ${schema ? sql`n.nspname = ${schema}` : ON_SEARCH_PATH}`,

  // The information schema shows keys only to those who may write to the table.
  listKeys: ({ schema, name }) => sql`
    select k.conname, a.attname, n.nspname, target.relname, referenced.attname
    from pg_constraint k
    cross join unnest(k.conkey, k.confkey) with ordinality as part(own, other, place)
    join pg_attribute a on a.attrelid = k.conrelid and a.attnum = part.own
    left join pg_class target on target.oid = k.confrelid
    left join pg_namespace n on n.oid = target.relnamespace
    left join pg_attribute referenced on referenced.attrelid = k.confrelid and referenced.attnum = part.other
    where k.contype in ('p', 'f') and target.relispartition is not true
      and k.conrelid = to_regclass(concat_ws('.', quote_ident(${schema || null}), quote_ident(${name})))
    order by k.oid, part.place`,
});

function array({ values, nativeType }: ValueList): Sql {
  const elements = values.map((value) => arrayElement(zoned(value, nativeType)));
  return sql`cast(${`{${elements.join(',')}}`} as ${sql.raw(nativeType)}[])`;
}

function arrayElement(value: Parameter): string {
  return typeof value === 'string' ? `"${value.replace(/["\\]/g, '\\$&')}"` : String(value);
}

/** Without an offset, a zoned timestamp would be read in the session's time zone. */
export function zoned(value: Parameter, nativeType: string): Parameter {
  return nativeType === 'timestamptz' && /^\d/.test(String(value)) ? `${value} +00` : value;
}
