import type { Dimension, DimensionUsage } from '../../model/dimension.ts';
import type { Relation } from '../../model/relation.ts';
import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { definitionOf, isSameRelation } from '../lookup.ts';

/** A many-to-many link leads to the rows of another table, and only such a link has weights. */
export function manyToMany({ schema, cubes, report }: Context): void {
  for (const cube of cubes) {
    for (const use of cube.dimensions) {
      const source = definitionOf(use, schema);
      if (use.kind === 'virtual' || !source) continue;
      const fault = faultOf(use, source, cube.relation);
      if (fault === undefined) continue;
      report.error([use], { code: 'SCHEMA_INVALID_LINK', message: `Dimension ${quote(use.name)} ${fault}` });
    }
  }
}

function faultOf(use: Dimension | DimensionUsage, source: Dimension, facts: Relation | undefined): string | undefined {
  const weightColumn = use.weightColumn ?? source.weightColumn;
  if (use.weightTable !== undefined && weightColumn === undefined) return 'has a weightTable, but no weightColumn.';
  if (!(use.manyToMany ?? source.manyToMany)) {
    return use.weightColumn === undefined ? undefined : 'has a weightColumn, and so needs manyToMany="true".';
  }
  if (source.hierarchies.some(({ relation }) => !relation || (facts && isSameRelation(relation, facts)))) {
    return 'is many-to-many, and so each of its hierarchies needs a table other than the fact table.';
  }
  if (use.kind === 'usage' && use.level) return 'cannot both be many-to-many and join at a level.';
  return undefined;
}
