import type { Database } from '@cubewright/dialects';
import type { SchemaInput } from '@cubewright/schema';
import { designSchema } from './design/design-schema.ts';
import type { DataFiles } from './files/data-files.ts';
import type { InferOptions } from './survey/infer-options.ts';

export interface InferredSchema {
  /** For `createEngine` as it is, or for `writeSchema`, to keep and edit. */
  readonly schema: SchemaInput;
  /** Each guess and doubt, as a sentence. Show them to whoever knows the data. */
  readonly notes: readonly string[];
}

/**
 * Guesses cubes, dimensions and measures from the names, keys and values of some tables. It only reads.
 *
 * @throws `InferError` if no table has rows, or an option names a table or column that is not there.
 */
export async function inferSchema(source: Database | DataFiles, options: InferOptions = {}): Promise<InferredSchema> {
  const notes: string[] = [];
  const { schema } = await designSchema(source, options, (text) => notes.push(text));
  return { schema, notes };
}
