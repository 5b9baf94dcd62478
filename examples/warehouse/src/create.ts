import { parseArgs } from 'node:util';
import { openDatabase } from '@cubewright/dialects';
import { loadSample } from './load-sample.ts';

async function create(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { size: { type: 'string' }, seed: { type: 'string' }, replace: { type: 'boolean' } },
  });
  const [url] = positionals;
  if (!url) throw new Error('Usage: create.js DATABASE_URL [--size ROWS] [--seed NUMBER] [--replace]');

  const database = await openDatabase(url);
  try {
    await loadSample(database, { size: numberOf(values.size), seed: numberOf(values.seed), replace: values.replace });
  } finally {
    await database.close();
  }
}

function numberOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text);
}

create().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
