import { sql } from 'kysely';
import { extractedWeek } from '../dialect/date-parts.ts';
import { defineDialect } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';

export const duckdbDialect: Dialect = defineDialect({
  name: 'duckdb',
  sqlNames: ['duckdb', 'generic', 'postgres', 'postgresql'],
  datePart: extractedWeek,
  groupingSets: true,
  aggregateFilter: true,
  percentile: (operand, fraction) => `percentile_cont(${fraction}) within group (order by ${operand})`,
  placeholder: (position) => `$${position}`,

  looseEquality: {
    spelling: (operand) => sql`(cast(${operand} as varchar) collate c)`,
    // For NOCASE; and for NOACCENT, NFC and the collations of languages.
    twins: ['é', 'É', 'e\u0301'],
  },

  // One JSON text crosses into DuckDB far faster than a list, which is built value by value.
  selectLists(lists) {
    const columns = lists.map(({ name, nativeType, values }) => {
      const texts = JSON.stringify(values);
      return sql`cast(unnest(from_json(${texts}, '["varchar"]')) as ${sql.raw(nativeType)}) as ${sql.id(name)}`;
    });
    return sql`select ${sql.join(columns)}`;
  },

  // A transaction fixes its view of a catalog only when it first reads from it.
  beginSnapshot: ['begin transaction read only', 'select count(*) from duckdb_schemas()'],

  listTables,

  listKeys: (table) => sql`
    select constraint_index, unnest(constraint_column_names), schema_name, referenced_table, unnest(referenced_column_names)
    from duckdb_constraints()
    where constraint_type in ('PRIMARY KEY', 'FOREIGN KEY') and database_name = current_database()
      and lower(schema_name) = lower(${table.schema ? sql`${table.schema}` : homeOf(table.name)}) and lower(table_name) = lower(${table.name})`,
});

/** Of several tables of one name, a bare name finds the first on the search path. */
function listTables(schema: string | undefined): Sql {
  return sql`
    select schema_name, name, kind, size from (
      select database_name, schema_name, table_name as name, 'table' as kind, estimated_size as size from duckdb_tables()
      union all
      select database_name, schema_name, view_name, 'view', null from duckdb_views() where not internal
    ) where database_name = current_database() and ${schema ? sql`schema_name = ${schema}` : sql`in_search_path(database_name, schema_name)`}
    qualify row_number() over (partition by lower(name) order by list_position(current_schemas(true), schema_name)) = 1`;
}

function homeOf(name: string): Sql {
  return sql`(select schema_name from (${listTables(undefined)}) where lower(name) = lower(${name}))`;
}
