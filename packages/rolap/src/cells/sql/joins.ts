import type { Expression, Predicate } from '@cubewright/dialects';
import { parentsOf, type StarColumn, type StarTable, tablesOf } from '../../star/star.ts';
import type { Scan } from '../planning/scan.ts';
import { columnsOf } from '../planning/segment-request.ts';

/** Whether a column is the whole key by which a table is joined. */
export function isJoinKey(column: StarColumn, { link }: StarTable): boolean {
  const [a, b] = [column.expression, link?.keys.length === 1 ? link.keys[0] : undefined];
  return a.kind === 'column' && b?.kind === 'column' && a.table === b.table && a.name === b.name;
}

/**
 * The tables of which a scan needs only the key that joins them. It must be a number: the database may join texts that
 * differ, in case or in trailing spaces.
 */
export function skippableTables({ facts, tables, levels, filters, parts, constraints }: Scan): StarTable[] {
  const used = [...levels, ...[...constraints.values()].flatMap((range) => range.levels)];
  const needed = tablesOf(parts.flatMap((part) => part.argument ?? []));
  for (const table of filters.flatMap((filter) => [...filter.tables])) needed.add(table);
  for (const { link } of tables) tablesOf(link?.parentKeys ?? [], needed);

  for (const level of used) {
    const hasNumberKey = level.keyType === 'numeric' || level.keyType === 'integer';
    const columns = columnsOf(facts, [level]);
    const [key] = columns;
    if (!hasNumberKey || columns.length > 1 || !isJoinKey(key!, key!.tables[0]!)) tablesOf(columns, needed);
  }
  return [...tables].filter((table) => table.link !== undefined && !needed.has(table));
}

/** The tables from which a column is really read: the key of a skipped table comes from the one before it. */
export function tablesRead({ tables }: StarColumn, skipped: ReadonlySet<StarTable>): readonly StarTable[] {
  return skipped.has(tables[0]!) ? parentsOf(tables[0]!) : tables;
}

/** Stands for a table, where a star wants the columns that it is to join. */
export function keyColumn(table: StarTable): StarColumn[] {
  return table.link ? [{ id: -1, expression: table.link.keys[0]!, tables: [table] }] : [];
}

/** True for the rows that found no match in a table that is left-joined. */
export function isUnmatched(table: StarTable): Predicate {
  return { kind: 'isNull', operand: table.link!.keys[0]! };
}

/** 0 where a row is unmatched and 1 elsewhere, to group by. */
export function matchMarker(unmatched: Predicate): Expression {
  return {
    kind: 'case',
    branches: [{ when: { kind: 'not', operand: unmatched }, result: { kind: 'sql', sql: '1' } }],
    otherwise: { kind: 'sql', sql: '0' },
  };
}
