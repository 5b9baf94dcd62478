import type { RelationOrJoin } from '../../model/relation.ts';
import type { Context, Report } from '../context.ts';
import { namesOf, partsOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The rows of an inline table give values only for its columns. */
export function inlineColumns({ cubes, dimensions, report }: Context): void {
  for (const cube of cubes) check(cube.relation, report);
  for (const { dimension, report: inDimension } of dimensions) {
    for (const { relation } of dimension.hierarchies) check(relation, inDimension);
  }
}

function check(relation: RelationOrJoin | undefined, report: Report): void {
  for (const table of partsOf(relation).filter((part) => part.kind === 'inlineTable')) {
    const known = new Set(namesOf(table.columns));
    for (const row of table.rows) {
      for (const name of Object.keys(row).filter((column) => !known.has(column))) {
        report.error([row, name], unknownName({ owner: 'The inline table', kind: 'column', name, known }));
      }
    }
  }
}
