import type { CubeModel } from '../../cubes/cube-model.ts';
import type { StoredTable, TableGraph } from '../../model/table-graph.ts';
import type { RowRules } from './row-rules.ts';

/** Why a role's row filters would not hold for all that a cube reads, if they would not. */
export function gapIn(rules: RowRules, model: CubeModel, graph: TableGraph): string | undefined {
  const open = [...graph.tablesOf(model.name)].filter((table) => rules.of(table) === undefined);
  if (open.length > 0) {
    const names = [...new Set(open.map(({ name }) => `"${name}"`))].join(', ');
    return `the cube "${model.name}" reads ${names}, which it neither filters nor shares. Give each a RowFilter or a SharedTable, or deny the cube`;
  }

  const subqueries = subqueriesOf(model);
  if (subqueries.length === 0) return undefined;
  const filtered = graph.tables.filter((table) => typeof rules.of(table) === 'object');
  const read = filtered.find((table) => subqueries.some((sql) => readsTable(sql, table)));
  return (
    read &&
    `SQL in the cube "${model.name}" has a subquery on "${read.name}", which no filter can reach. Move it to a view, and filter that`
  );
}

/** The schema's own SQL for columns and conditions, from its first SELECT on. */
function subqueriesOf({ facts, sources }: CubeModel): string[] {
  return [...facts, ...sources]
    .flatMap(({ star }) => [
      ...star.mentions.map(({ column }) => column.expression),
      ...star.tables.map(({ filter }) => filter),
    ])
    .flatMap((part) => (part?.kind === 'sql' ? (/\bselect\b.*/is.exec(part.sql)?.[0] ?? []) : []));
}

/** Whether SQL has the table's name as a word, other than before the dot of a column. */
function readsTable(sql: string, { relation, name }: StoredTable): boolean {
  if (relation.kind !== 'table') return false;
  const escaped = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`(?<![\\w$])${escaped}(?![\\w$]|["\`\\]]?\\s*\\.)`, 'i').test(sql);
}
