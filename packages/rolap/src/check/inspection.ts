import type { Database, Relation } from '@cubewright/dialects';
import type * as xml from '@cubewright/schema';
import type { CubeModel } from '../model/cube-model.ts';
import type { Place } from '../model/model-context.ts';
import type { StarTable } from '../star/star.ts';
import type { Findings } from './findings.ts';

/** A schema's cubes beside the database that they are to run on. */
export interface Inspection {
  readonly database: Database;
  readonly cubes: readonly CubeModel[];
  readonly findings: Findings;
  readonly signal: AbortSignal | undefined;
}

export function nameOf(relation: Relation): string {
  return relation.kind === 'table' ? `table "${relation.name}"` : `view "${relation.alias}"`;
}

/** Where a cube says that a table is joined to its facts: at the dimension of that foreign key, else at the cube. */
export function placeOfJoin(declared: xml.Cube, { link }: StarTable): Place {
  const above = link?.parentKey.tables[0];
  if (above?.link !== undefined) return placeOfJoin(declared, above);

  const key = link?.parentKey.expression;
  const dimension = declared.dimensions.find(({ foreignKey }) => key?.kind === 'column' && key.name === foreignKey);
  return dimension === undefined ? [declared] : [dimension, 'foreignKey'];
}
