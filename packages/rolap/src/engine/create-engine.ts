import { createFunctionRegistry } from '@cubewright/calc';
import { MdxError } from '@cubewright/mdx-parser';
import { loadSchema } from '@cubewright/schema';
import { ModelContext } from '../model/model-context.ts';
import { buildCubeModels } from '../model/schema-model.ts';
import { resolveSettings } from '../settings/settings.ts';
import type { Engine, EngineOptions } from './engine.ts';
import { RolapEngine } from './rolap-engine.ts';

/**
 * Loads a schema and checks its formulas. It reads from the database only the members that those name, and keeps none.
 *
 * @throws `SchemaError` for a schema that cannot be used, and {@link EngineError} for a bad setting.
 */
export async function createEngine(options: EngineOptions): Promise<Engine> {
  const { database } = options;
  const settings = resolveSettings(options.settings);
  const functions = createFunctionRegistry(options.plugins);
  const document = loadSchema(options.schema);
  const context = new ModelContext(document, database.dialect);
  const cubes = buildCubeModels(context, settings);
  const engine = new RolapEngine({ document, cubes, database, functions, settings, hooks: options.hooks });

  // All are awaited, so that the error is that of the first cube in the schema, and not of the fastest.
  const outcomes = await Promise.allSettled(cubes.map((cube) => engine.validate(cube)));
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome.status === 'fulfilled') continue;
    const error: unknown = outcome.reason;
    const isMistake = error instanceof MdxError && error.code.startsWith('MDX_');
    throw isMistake ? context.mdxError(error, [cubes[index]!.declared]) : error;
  }
  return engine;
}
