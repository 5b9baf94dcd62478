import type { Relation, RelationOrJoin } from '../../model/relation.ts';
import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { aliasOf, definitionOf } from '../lookup.ts';

/** A dimension that is not on the fact table has a foreign key. */
export function foreignKey({ schema, cubes, report }: Context): void {
  for (const { name, relation: facts, dimensions } of cubes) {
    if (!facts) continue;
    for (const use of dimensions.filter((dimension) => dimension.foreignKey === undefined)) {
      const hierarchies = definitionOf(use, schema)?.hierarchies ?? [];
      if (hierarchies.every(({ relation }) => !relation || isSame(relation, facts))) continue;
      report.error([use], {
        code: 'SCHEMA_NO_FOREIGN_KEY',
        message: `Dimension ${quote(use.name)} of cube ${quote(name)} needs a foreignKey, because it is not on the fact table.`,
      });
    }
  }
}

function isSame(relation: RelationOrJoin, facts: Relation): boolean {
  if (relation.kind === 'join' || relation.kind !== facts.kind || aliasOf(relation) !== aliasOf(facts)) return false;
  if (relation.kind !== 'table' || facts.kind !== 'table') return true;
  return relation.name === facts.name && relation.schema === facts.schema;
}
