import type { Database } from '@cubewright/dialects';
import type { SchemaInput } from '@cubewright/schema';
import { optionWording } from '../basics/wording.ts';
import type { DataFiles, TableOrigin } from '../files/data-files.ts';
import type { InferOptions } from '../survey/infer-options.ts';
import type { CubePlan } from './plan.ts';
import { planCubes } from './plan-cubes.ts';
import { toSchema } from './to-schema.ts';

export interface Design {
  readonly schema: SchemaInput;
  /** The largest first. Never empty. */
  readonly cubes: readonly CubePlan[];
}

/** `note` is told of each guess and doubt as it comes up, so those before a failure are not lost. */
export async function designSchema(
  source: Database | DataFiles,
  options: InferOptions,
  note: (text: string) => void,
): Promise<Design> {
  const isOfFiles = 'origins' in source;
  const database = isOfFiles ? source.database : source;
  const origins = isOfFiles ? source.origins : new Map<string, TableOrigin>();
  const { name = isOfFiles ? source.name : 'database', wording = optionWording, signal } = options;
  const cubes = await planCubes(origins, { database, isOfFiles, options, signal, wording, note });
  return { schema: toSchema(name, cubes, database.dialect), cubes };
}
