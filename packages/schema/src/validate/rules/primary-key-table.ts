import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { aliasesOf, definitionOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The primary key that facts join to is in a table of the hierarchy, and over a join the hierarchy says which. */
export function primaryKeyTable({ schema, cubes, report }: Context): void {
  for (const cube of cubes) {
    for (const use of cube.dimensions) {
      // A usage that joins at a level does not use the primary key.
      const dimension = use.kind === 'usage' && use.level ? undefined : definitionOf(use, schema);
      if (!dimension) continue;
      const owner = `A hierarchy of ${quote(dimension.name)}`;

      for (const hierarchy of dimension.hierarchies.filter((each) => each.primaryKey ?? each.primaryKeyColumns)) {
        const { relation = cube.relation, primaryKeyTable: name } = hierarchy;
        const known = aliasesOf(relation);
        if (name === undefined && relation?.kind === 'join') {
          const message = `${owner} needs a primaryKeyTable, because it joins several tables.`;
          report.error([hierarchy], { code: 'SCHEMA_AMBIGUOUS_TABLE', message, suggestions: known });
        } else if (name !== undefined && relation && !known.includes(name)) {
          report.error([hierarchy, 'primaryKeyTable'], unknownName({ owner, kind: 'table', name, known }));
        }
      }
    }
  }
}
