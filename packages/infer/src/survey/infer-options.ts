import type { Wording } from '../basics/wording.ts';

/** What is known, so need not be guessed. Names match in any case. */
export interface InferOptions {
  /** Of the schema. The default is that of the first file, or `database`. */
  readonly name?: string | undefined;
  /** The tables to make cubes of. */
  readonly fact?: readonly string[] | undefined;
  /** Columns to add up. */
  readonly measure?: readonly string[] | undefined;
  /** Columns to group by. */
  readonly dimension?: readonly string[] | undefined;
  /** Columns that are only text, though their names or values suggest more. */
  readonly text?: readonly string[] | undefined;
  /** The schema of the database whose tables to look at. */
  readonly databaseSchema?: string | undefined;
  readonly wording?: Wording | undefined;
  readonly signal?: AbortSignal | undefined;
}
