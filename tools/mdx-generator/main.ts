// Prints random, well-typed queries over a cube as JSON Lines, to compare two engines' answers.
import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { openDatabase } from '@cubewright/dialects';
import { createEngine } from '@cubewright/rolap';
import { randomQuery } from './query.ts';
import { readVocabulary } from './vocabulary.ts';

const { values } = parseArgs({
  options: {
    schema: { type: 'string' },
    database: { type: 'string' },
    cube: { type: 'string' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '100' },
  },
});
if (values.schema === undefined || values.database === undefined || values.cube === undefined) {
  console.error('Usage: generate-mdx --schema FILE --database URL --cube NAME [--seed N] [--count N]');
  process.exit(2);
}

const database = await openDatabase(values.database, { readOnly: true });
const engine = await createEngine({ schema: await readFile(values.schema), database });
const vocabulary = await readVocabulary(engine, values.cube);
await database.close();

for (let index = 0; index < Number(values.count); index++) {
  const seed = Number(values.seed) + index;
  console.log(JSON.stringify({ id: `${values.cube} ${seed}`, mdx: randomQuery(vocabulary, seed) }));
}
