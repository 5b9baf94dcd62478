import type { Expression, Predicate, Relation } from '@cubewright/dialects';
import type { Star, StarColumn, StarTable } from '../star/star.ts';
import type { Content } from './summary.ts';

// The names of built columns hold hashes of these texts, so what they say of a given schema must never change.

/** Where the values of a column come from. It is the same in every cube that reaches them by the same joins. */
export function lineageOf(content: Content, star: Star): string {
  switch (content.kind) {
    case 'factCount':
      return JSON.stringify(['facts', ofTable(star.root)]);
    case 'marker':
      return JSON.stringify(['marker', ofTable(content.table)]);
    case 'key':
      return JSON.stringify(['key', ofColumn(content.source)]);
    case 'part':
      return JSON.stringify([content.aggregator, ofColumn(content.source)]);
  }
}

/** Whether two stars have the same facts: one relation under one filter. */
export function haveSameFacts(a: Star, b: Star): boolean {
  return JSON.stringify(ofTable(a.root)) === JSON.stringify(ofTable(b.root));
}

/** The column of a star that has the lineage of another star's column. */
export function counterpartIn(star: Star, column: StarColumn): StarColumn | undefined {
  if (star.columns[column.id] === column) return column;
  const wanted = JSON.stringify(ofColumn(column));
  return star.columns.find((each) => JSON.stringify(ofColumn(each)) === wanted);
}

function ofColumn({ expression, tables }: StarColumn): unknown[] {
  return [ofSql(expression), ...tables.map(ofTable)];
}

function ofTable({ relation, filter, link }: StarTable): unknown[] {
  const own = [ofRelation(relation), filter ? ofSql(filter) : null];
  return link ? [...own, ...link.keys.map(ofSql), ...link.parentKeys.map(ofColumn)] : own;
}

function ofRelation(relation: Relation): unknown[] {
  if (relation.kind === 'table') return ['table', relation.schema ?? null, relation.name];
  if (relation.kind === 'rows') return ['rows', relation.columns.map(({ name }) => name), relation.rows];
  return ['view', relation.kind === 'view' ? relation.sql.trim() : relation.select];
}

function ofSql(sql: Expression | Predicate): unknown[] {
  if (sql.kind === 'column') return ['column', sql.name];
  return ['sql', sql.kind === 'sql' ? sql.sql.trim() : sql];
}
