import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { definitionOf, foreignKeyOf, isSameRelation } from '../lookup.ts';

/** A dimension that is not on the fact table has a foreign key. */
export function foreignKey({ schema, cubes, report }: Context): void {
  for (const { name, relation: facts, dimensions } of cubes) {
    if (!facts) continue;
    for (const use of dimensions.filter((dimension) => foreignKeyOf(dimension).length === 0)) {
      const hierarchies = definitionOf(use, schema)?.hierarchies ?? [];
      if (hierarchies.every(({ relation }) => !relation || isSameRelation(relation, facts))) continue;
      report.error([use], {
        code: 'SCHEMA_NO_FOREIGN_KEY',
        message: `Dimension ${quote(use.name)} of cube ${quote(name)} needs a foreignKey, because it is not on the fact table.`,
      });
    }
  }
}
