import { sql } from 'kysely';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { InlineRows } from '../statement/select.ts';
import type { Parameter } from '../statement/value.ts';
import { chunks, NEVER } from './fragments.ts';
import { parameterColumns } from './values.ts';

/** Databases limit the branches of a UNION, or nest them as deep as they are many. */
export const UNION_LENGTH = 100;

/** A SELECT of rows that travel with the statement. */
export function inlineRowsSql({ columns, rows }: InlineRows, dialect: Dialect): Sql {
  const values = parameterColumns(
    rows,
    columns.map(({ name, type }) => ({ name, type: type === 'bigint' ? 'integer' : type })),
  );
  if (dialect.selectLists) {
    return dialect.selectLists(
      columns.map((column, index) => ({
        name: column.name,
        nativeType: dialect.typeName(column),
        values: values[index]!,
      })),
    );
  }

  const selectRow = (cell: (column: number) => Parameter): Sql => {
    const cells = columns.map(
      (column, index) => sql`${dialect.bind(cell(index), dialect.typeName(column))} as ${sql.id(column.name)}`,
    );
    return dialect.selectRow(sql.join(cells));
  };
  if (rows.length > 0) {
    const selects = rows.map((_, row) => selectRow((column) => values[column]![row]!));
    return union(selects, dialect);
  }
  const nulls = selectRow(() => null);
  return sql`${selectAll(nulls, dialect)} where ${NEVER}`;
}

function union(selects: readonly Sql[], dialect: Dialect): Sql {
  if (selects.length <= UNION_LENGTH) return sql.join(selects, sql` union all `);
  return union(
    chunks(selects, UNION_LENGTH).map((part) => selectAll(union(part, dialect), dialect)),
    dialect,
  );
}

function selectAll(select: Sql, dialect: Dialect): Sql {
  return sql`select * from ${dialect.aliasRelation(sql`(${select})`, sql.id('inline'))}`;
}
