import { openDatabase } from '@cubewright/dialects';
import { createEngine, type Engine } from '@cubewright/rolap';
import { placeInFile, readSchemaFile } from './schema-file.ts';

export interface EngineSource {
  /** The path of the schema file. */
  readonly schema: string;
  /** The URL of the database. */
  readonly database: string;
}

/** Opens the database for reading and an engine over it, and closes both when the work ends. */
export async function withEngine<T>(source: EngineSource, work: (engine: Engine) => Promise<T>): Promise<T> {
  const file = await readSchemaFile(source.schema);
  const database = await openDatabase(source.database, { readOnly: true });
  let engine: Engine | undefined;
  try {
    engine = await createEngine({ schema: file.bytes, database });
    return await work(engine);
  } catch (error) {
    throw placeInFile(error, file);
  } finally {
    await engine?.close();
    await database.close();
  }
}
