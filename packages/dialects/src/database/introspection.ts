import { sql } from 'kysely';
import { render } from '../compile/render.ts';
import { probeSql, relationSql } from '../compile/select.ts';
import { tableSql } from '../dialect/define-dialect.ts';
import type { Pool } from '../pool/pool.ts';
import { columnInfo } from '../reading/read-batches.ts';
import type { TableKeys } from '../statement/table.ts';
import type { SqlValue, TableName } from '../statement/value.ts';
import type { Compiler } from './compiler.ts';
import type { Database, TableInfo } from './database.ts';

export function createIntrospection(pool: Pool, compiler: Compiler): Pick<Database, 'tables' | 'columns' | 'keys'> {
  const { dialect } = compiler;
  return {
    tables: ({ schema, signal } = {}) =>
      pool.use(signal, async (lease) => {
        if (schema && dialect.lacks.includes('schemas')) return [];
        const { rows } = await lease.rows(render(dialect.listTables(schema), dialect));
        return rows.map(tableInfo).sort((a, b) => (a.name < b.name ? -1 : 1));
      }),

    columns: (relation, { signal } = {}) =>
      pool.use(signal, async (lease) => {
        const probe = await compiler.compile(
          (compilation) => probeSql(sql`*`, [relationSql(relation, compilation)]),
          lease,
        );
        return (await lease.describe(probe)).map(columnInfo);
      }),

    keys: (table, { signal } = {}) =>
      pool.use(signal, async (lease) => {
        // A catalog says nothing of a table that is missing, where this fails.
        await lease.describe(render(probeSql(sql`1`, [tableSql(table)]), dialect));
        if (dialect.lacks.includes('primaryKey')) return tableKeys([]);
        return tableKeys((await lease.rows(render(dialect.listKeys(table), dialect))).rows);
      }),
  };
}

function tableInfo([schema, name, kind, rows]: SqlValue[]): TableInfo {
  return {
    schema: String(schema ?? ''),
    name: String(name),
    kind: kind === 'view' ? 'view' : 'table',
    estimatedRows: rows === null ? undefined : Number(rows),
  };
}

function tableKeys(rows: readonly SqlValue[][]): TableKeys {
  const primaryKey: string[] = [];
  const foreignKeys = new Map<unknown, { columns: string[]; references: TableName; referencedColumns: string[] }>();
  for (const [key, column, schema, table, referenced] of rows) {
    if (table === null) {
      primaryKey.push(String(column));
      continue;
    }
    const references = { schema: schema === null ? undefined : String(schema), name: String(table) };
    const foreignKey = foreignKeys.get(key) ?? { columns: [], references, referencedColumns: [] };
    foreignKey.columns.push(String(column));
    foreignKey.referencedColumns.push(String(referenced));
    foreignKeys.set(key, foreignKey);
  }
  return { primaryKey, foreignKeys: [...foreignKeys.values()] };
}
