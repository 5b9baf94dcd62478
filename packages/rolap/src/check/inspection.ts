import type { Database, Relation } from '@cubewright/dialects';
import type { CubeModel } from '../cubes/cube-model.ts';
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
