import type { CubeModel } from '../cubes/cube-model.ts';
import type { KeptRows } from '../sql/kept-rows.ts';

/** What one cache is of: a cube, over all the rows of its tables or over those that some row filters keep. */
export interface Scope {
  readonly model: CubeModel;
  readonly rows?: KeptRows | undefined;
  /** The local copy is of another moment than the database, so what is read from each is kept apart. */
  readonly isOfCopy?: boolean | undefined;
}
