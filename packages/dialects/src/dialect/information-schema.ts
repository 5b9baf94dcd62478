import { sql } from 'kysely';
import type { TableName } from '../statement/value.ts';
import type { Sql } from './dialect.ts';

/** The named schema, or the connection's default one. */
export function schemaOrCurrent(schema: string | undefined): Sql {
  return schema ? sql`${schema}` : sql`current_schema`;
}

export function listTables(schema: string | undefined): Sql {
  return sql`
    select table_schema, table_name, case when table_type = 'VIEW' then 'view' else 'table' end, null
    from information_schema.tables
    where table_schema = ${schemaOrCurrent(schema)}`;
}

export function listKeys(table: TableName): Sql {
  return sql`
    select k.constraint_name, k.column_name, target.table_schema, target.table_name, target.column_name
    from information_schema.table_constraints c
    join information_schema.key_column_usage k
      on k.table_schema = c.table_schema and k.table_name = c.table_name and k.constraint_name = c.constraint_name
    left join information_schema.referential_constraints r
      on r.constraint_schema = c.constraint_schema and r.constraint_name = c.constraint_name
    left join information_schema.key_column_usage target
      on target.constraint_schema = r.unique_constraint_schema and target.constraint_name = r.unique_constraint_name
      and target.ordinal_position = k.position_in_unique_constraint
    where c.constraint_type in ('PRIMARY KEY', 'FOREIGN KEY')
      and c.table_schema = ${schemaOrCurrent(table.schema)} and c.table_name = ${table.name}
    order by k.constraint_name, k.ordinal_position`;
}
