/**
 * Asks the source what it can give, with statements that read no rows. It comes before the snapshot, which a statement
 * that fails would end.
 */
import type { ColumnType, Database, Predicate, Select, SqlValue } from '@cubewright/dialects';
import { rowsOf } from '@cubewright/dialects';
import { allOf, COUNT_ROWS } from '../../cells/sql/predicates.ts';
import { isRefusedSql, refusalOf } from '../../sql/refused-sql.ts';
import type { CopiedColumn } from '../contents/manifest.ts';
import { type ColumnNeed, describeColumn, rowsOfNeed, type TableNeed } from '../contents/needs.ts';

export const NEVER: Predicate = { kind: 'sql', sql: '1 = 0' };

/** ClickHouse lets this multiply rows even in WHERE. */
const MAKES_ROWS = /\barrayJoin\s*\(/i;

export interface SurveyedColumn extends ColumnNeed {
  readonly type: ColumnType;
  readonly unmatched: CopiedColumn['unmatched'];
  /** Whether the source is to be asked for the order of its values. */
  readonly isRanked: boolean;
}

export interface SurveyedTable {
  readonly need: TableNeed;
  readonly columns: readonly SurveyedColumn[];
  /** By the key of each of the other columns, the source's complaint. */
  readonly refused: ReadonlyMap<string, string>;
}

export async function survey(need: TableNeed, database: Database, signal: AbortSignal): Promise<SurveyedTable> {
  const rows = rowsOfNeed(need);
  const ask = (select: Select): ReturnType<Database['query']> => database.query(select, { signal });
  const selecting = (columns: readonly ColumnNeed[], ...conditions: Predicate[]): Select => ({
    from: rows.from,
    where: allOf([NEVER, rows.where, ...conditions]),
    columns: columns.map(({ expression }) => ({ expression })),
  });

  // WHERE takes no aggregate, no window and nothing that gives several rows, none of which a column could hold.
  const types = new Map<ColumnNeed, ColumnType>();
  const refusals = await refusalsOf([...need.columns.values()], async (some) => {
    const written = some.filter(({ expression }) => expression.kind === 'sql');
    const tests = written.map(({ expression }): Predicate => ({ kind: 'isNull', operand: expression }));
    const { columns } = await ask(selecting(some, ...tests));
    for (const [index, column] of some.entries()) types.set(column, columns[index]!.type);
  });
  for (const column of types.keys()) {
    if (column.expression.kind === 'sql' && MAKES_ROWS.test(column.expression.sql))
      refusals.set(column, 'It makes rows.');
  }
  const columns = [...need.columns.values()].filter((column) => !refusals.has(column));

  const texts = columns.filter((column) => column.isOrdered && /^(text|other)$/.test(types.get(column)!));
  const unordered = await refusalsOf(texts, (some) => ask({ ...selecting(some), ...inOrder(some) }));

  const unmatched = new Map<ColumnNeed, SqlValue>();
  const written = columns.filter(({ expression }) => expression.kind === 'sql');
  await refusalsOf(written, async (some) => {
    const one = {
      kind: 'select',
      alias: 'one_row',
      select: { ...selecting([]), columns: [{ expression: COUNT_ROWS }] },
    } as const;
    const joins = [{ type: 'left', relation: rows.from, on: NEVER }] as const;
    const [row] = rowsOf(await ask({ from: one, joins, columns: selecting(some).columns }));
    for (const [index, column] of some.entries()) unmatched.set(column, row![index]!);
  });

  return {
    need,
    columns: columns.map((column) => ({
      ...column,
      type: types.get(column)!,
      unmatched: constantOf(unmatched.get(column), types.get(column)!),
      isRanked: texts.includes(column) && !unordered.has(column),
    })),
    refused: new Map(
      Array.from(refusals, ([{ key, expression }, complaint]) => [
        key,
        `The source cannot give ${describeColumn(need.label, expression)} row by row: ${complaint}`,
      ]),
    ),
  };
}

/** The clauses that give the distinct values of some columns in the source's order. */
export function inOrder(columns: readonly ColumnNeed[]): Pick<Select, 'groupBy' | 'orderBy'> {
  return {
    groupBy: columns.map(({ expression }) => expression),
    orderBy: columns.map(({ expression }) => ({ expression })),
  };
}

/** Tries all the items in one statement, and each alone only if the source refuses that. */
async function refusalsOf<Item>(
  items: readonly Item[],
  attempt: (some: readonly Item[]) => Promise<unknown>,
): Promise<Map<Item, string>> {
  const refusals = new Map<Item, string>();
  if (items.length === 0 || (await refusalOf(attempt(items))) === undefined) return refusals;
  for (const item of items) {
    await attempt([item]).catch((error: unknown) => {
      if (!isRefusedSql(error)) throw error;
      refusals.set(item, error.message);
    });
  }
  return refusals;
}

/** A value, if a constant in DuckDB's SQL is sure to mix with the column's values. */
function constantOf(value: SqlValue | undefined, type: ColumnType): CopiedColumn['unmatched'] {
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'string') return type === 'text' || type === 'other' ? value : undefined;
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}
