import { createEngine, type Engine } from '@cubewright/rolap';
import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll } from 'vitest';

/** An engine on the sample, which is closed after the tests of the calling file. */
export async function sampleEngine(): Promise<Engine> {
  const database = await openSample();
  const engine = await createEngine({ schema: sampleSchema, database });
  afterAll(() => engine.close().finally(() => database.close()));
  return engine;
}
