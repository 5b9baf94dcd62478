import type { Database } from '@cubewright/dialects';
import { nearestNames } from '@cubewright/mdx-parser';
import type { StoredTable } from '../../model/table-graph.ts';
import { isRefusedSql } from '../../sql/refused-sql.ts';
import { hasColumn, partsOf, type RowRule, type RowRules } from './row-rules.ts';

/** Tables have columns of these names for reasons of their own, so that two have one says nothing. */
const COMMON_NAMES = /^(id|key|code|name)$/i;

type Columns = readonly { readonly name: string }[];

/** Holds row filters against the columns that the database has. It asks once about each table, and reads no rows. */
export class ColumnChecks {
  private readonly columns = new Map<StoredTable, Promise<Columns | undefined>>();

  constructor(private readonly database: Pick<Database, 'columns'>) {}

  async check(rules: RowRules, tables: Iterable<StoredTable>): Promise<void> {
    for (const table of tables) {
      const rule = rules.of(table);
      const columns = typeof rule === 'object' ? await this.columnsOf(table) : undefined;
      if (typeof rule !== 'object' || columns === undefined) continue;
      for (const part of partsOf(rule)) checkPart(part, table, columns, rules);
    }
  }

  /** Undefined if the database will not say. A statement on a column that is missing fails all the same. */
  private columnsOf(table: StoredTable): Promise<Columns | undefined> {
    if (!this.columns.has(table)) {
      const reading = this.database.columns(table.relation).catch((error: unknown) => {
        if (isRefusedSql(error)) return undefined;
        this.columns.delete(table);
        throw error;
      });
      this.columns.set(table, reading);
    }
    return this.columns.get(table)!;
  }
}

function checkPart(part: RowRule, table: StoredTable, columns: Columns, { refuse, role }: RowRules): void {
  if (part.kind === 'values' && !hasColumn(columns, part.filter.column!)) {
    const { column, place } = part.filter;
    const names = columns.map(({ name }) => name);
    refuse(`the table "${table.name}" has no column "${column}"`, place, nearestNames(column!, names));
  }
  if (part.kind !== 'link' || !part.isImplied) return;

  // Where each tenant numbers its own customers, an order of customer 1 would be kept for every tenant that has one.
  const { other, otherColumns } = part.link;
  for (const column of comparedBy(part.rule)) {
    if (!hasColumn(columns, column) || hasColumn(otherColumns, column) || COMMON_NAMES.test(column)) continue;
    const remedy = `Filter it by that column, or say that it is filtered through "${other.name}"`;
    refuse(`it has no filter on the table "${table.name}", which has a column "${column}" too. ${remedy}`, role.place);
  }
}

/** The columns that a rule compares with values, in whichever table. */
function comparedBy(rule: RowRule): string[] {
  if (rule.kind === 'values') return [rule.filter.column!];
  return rule.kind === 'link' ? comparedBy(rule.rule) : rule.rules.flatMap(comparedBy);
}
