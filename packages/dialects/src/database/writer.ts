import { sql } from 'kysely';
import { render, renderWithLiterals } from '../compile/render.ts';
import type { Compilation } from '../compile/scope.ts';
import { probeSql, selectSql, typesIn } from '../compile/select.ts';
import { parameterColumns, requireParameter } from '../compile/values.ts';
import { createTableSql, insertSql } from '../compile/writes.ts';
import { tableSql } from '../dialect/define-dialect.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import { fitsName } from '../dialect/short-names.ts';
import type { DriverColumn } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import type { Lease } from '../pool/lease.ts';
import type { Pool } from '../pool/pool.ts';
import type { Select, SqlStatement } from '../statement/select.ts';
import type { Parameter, SqlValue, TableName } from '../statement/value.ts';
import { ownType } from '../values/to-parameter.ts';
import type { Compiler } from './compiler.ts';
import type { CallOptions, Database, RowSource } from './database.ts';
import { begin, commit, rollBack } from './transactions.ts';

type Writer = Pick<Database, 'createTable' | 'createTableAs' | 'insert' | 'renameTable' | 'dropTable' | 'execute'>;
type Row = readonly SqlValue[];

const ROWS_PER_INSERT = 20_000;
/** A smaller load is not worth new statistics. */
const ROWS_TO_ANALYZE = 1000;

export function createWriter(pool: Pool, compiler: Compiler): Writer {
  const { dialect } = compiler;

  function write<Value>({ signal }: CallOptions, work: (lease: Lease) => Promise<Value>): Promise<Value> {
    return pool.use(signal, work).finally(() => compiler.forgetTypes());
  }

  function transaction<Value>(options: CallOptions, work: (lease: Lease) => Promise<Value>): Promise<Value> {
    return write(options, async (lease) => {
      if (dialect.begin.length === 0) return work(lease);
      try {
        await begin(lease, dialect, { snapshot: false });
        const value = await work(lease);
        await commit(lease);
        return value;
      } catch (error) {
        await rollBack(lease);
        throw error;
      }
    });
  }

  async function run(lease: Lease, statements: readonly Sql[]): Promise<void> {
    for (const statement of statements) await lease.rows(render(statement, dialect));
  }

  function analyze(lease: Lease, table: TableName): Promise<void> {
    return run(lease, dialect.analyze ? [dialect.analyze(tableSql(table))] : []);
  }

  /** Runs a statement, and says whether the table that it names exists. */
  async function runIfExists(statement: Sql, options: CallOptions): Promise<boolean> {
    try {
      await write(options, (lease) => run(lease, [statement]));
      return true;
    } catch (error) {
      if (error instanceof DatabaseError && error.code === 'DATABASE_UNKNOWN_TABLE') return false;
      throw error;
    }
  }

  return {
    async createTable(table, options = {}) {
      checkNames([table.name, ...table.columns.map(({ name }) => name)], dialect);
      await write(options, (lease) => run(lease, [createTableSql(table, dialect)]));
    },

    createTableAs: (table, select, options = {}) =>
      transaction(options, async (lease) => {
        checkNames([table.name, ...select.columns.map(({ alias = '' }) => alias)], dialect);
        const statements = await compiler.withTypes((compilation) => tableOfSql(table, select, compilation), lease);
        for (const statement of statements) {
          options.onStatement?.(statement);
          await lease.rows(statement);
        }
        await analyze(lease, table);
      }),

    insert: (table, source, options = {}) =>
      transaction(options, async (lease) => {
        const columns = await lease.describe(render(probeSql(sql`*`, [tableSql(table)]), dialect));
        const append = lease.connection.append?.bind(lease.connection);
        let count = 0;
        for await (const rows of inBatches(source)) {
          if (append) {
            const values = parameterColumns(rows, columns);
            await lease.call(() => append(table, values));
          } else {
            await run(lease, insertSql(table, { columns, rows }, dialect));
          }
          count += rows.length;
        }
        if (count >= ROWS_TO_ANALYZE) await analyze(lease, table);
        return count;
      }),

    async renameTable(table, { to, replace: mayReplace = false, signal }) {
      if (dialect.lacks.includes('renaming')) throw unsupported(`A ${dialect.name} database cannot rename a table.`);
      checkNames([to], dialect);
      const target = probeSql(sql`1`, [tableSql({ schema: table.schema, name: to })]);
      const replace = mayReplace && to !== table.name && (await runIfExists(target, { signal }));
      await transaction({ signal }, (lease) => run(lease, dialect.renameTable(table, { to, replace })));
    },

    async dropTable(table, options = {}) {
      await runIfExists(dialect.dropTable(tableSql(table)), options);
    },

    execute: (text, { parameters = [], signal } = {}) =>
      write({ signal }, (lease) => lease.rows({ sql: text, parameters: parameters.map(plainParameter) })),
  };
}

function tableOfSql(table: TableName, select: Select, compilation: Compilation): SqlStatement[] {
  const { dialect } = compilation;
  const typeOf = typesIn(select, compilation);
  const columns = (): DriverColumn[] =>
    select.columns.map(({ expression, alias }, index) => ({
      name: alias ?? `c${index}`,
      type: typeOf(expression)?.type ?? 'other',
      nativeType: typeOf(expression)?.nativeType,
    }));
  const query = selectSql(select, { ...compilation, isReread: true });
  const statements = dialect.createTableAs(tableSql(table), { query, columns });
  // Not every database binds values in a statement that defines a table.
  return statements.map((statement) => renderWithLiterals(statement, dialect));
}

/** An alias may be shortened, but what is stored must be found again by its name. */
function checkNames(names: readonly string[], { name: kind, maxIdentifierLength }: Dialect): void {
  const long = names.find((name) => !fitsName(name, maxIdentifierLength));
  if (long) throw unsupported(`The name ${long} is too long: a ${kind} database allows ${maxIdentifierLength} bytes.`);
}

function unsupported(message: string): DatabaseError {
  return new DatabaseError({ code: 'DATABASE_UNSUPPORTED', message });
}

function plainParameter(value: SqlValue, index: number): Parameter {
  return value === null ? null : requireParameter(value, { name: `parameter ${index + 1}`, type: ownType(value) });
}

async function* inBatches(source: RowSource): AsyncGenerator<Row[]> {
  const batch: Row[] = [];
  // Two loops, since awaiting each row of a plain iterable would cost more than inserting it.
  if (Symbol.iterator in source) {
    for (const row of source) if (batch.push(row) === ROWS_PER_INSERT) yield batch.splice(0);
  } else {
    for await (const row of source) if (batch.push(row) === ROWS_PER_INSERT) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}
