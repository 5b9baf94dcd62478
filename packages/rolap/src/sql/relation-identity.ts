import type { Relation } from '@cubewright/dialects';

/** Equal for relations that are the same rows, whatever their aliases. */
export function identityOf(relation: Relation): unknown {
  if (relation.kind === 'table') return JSON.stringify([relation.schema, relation.name]);
  if (relation.kind === 'view') return `view ${relation.sql}`;
  return relation.kind === 'rows' ? relation.rows : relation.select;
}
