import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { openDatabase } from '@cubewright/dialects';
import { startServer } from '../server-process.ts';
import { KINDS, type Kind } from './clients.ts';
import { createGrid, gridSchema, otherConnections, TABLE } from './grid.ts';

const HEAP_MEGABYTES = 512;
/** Compiled code and the like stay. */
const HEAP_SLACK_MEGABYTES = 15;
const RELOAD_MILLISECONDS = 5000;

const { values: options } = parseArgs({
  options: {
    database: { type: 'string' },
    seconds: { type: 'string', default: '120' },
    'stall-seconds': { type: 'string', default: '30' },
  },
});
if (!options.database?.startsWith('postgres'))
  throw new Error('Give --database, the URL of a PostgreSQL that nothing else uses.');
const stallSeconds = Number(options['stall-seconds']);

const folder = mkdtempSync(join(tmpdir(), 'cubewright-load-'));
function write(name: string, text: string): void {
  writeFileSync(join(folder, 'draft'), text, { mode: 0o600 });
  renameSync(join(folder, 'draft'), join(folder, name));
}

const database = await openDatabase(options.database, { maxConnections: 1 });
await createGrid(database);
let edition = 0;
write('grid.xml', gridSchema(edition));
const catalogs = { Grid: { schema: 'grid.xml', database: options.database } };
write('config.json', JSON.stringify({ catalogs, server: { stallSeconds } }));
const server = await startServer(['serve', '--config', join(folder, 'config.json')], { heapMegabytes: HEAP_MEGABYTES });
const url = new URL(server.url).origin;

async function get(path: string): Promise<string> {
  return (await fetch(url + path, { headers: { connection: 'close' } })).text();
}

async function metric(series: string): Promise<number> {
  const line = (await get('/metrics')).split('\n').find((each) => each.startsWith(`cubewright_${series}`));
  return Number(line?.split(' ').at(-1) ?? 0);
}

async function until(what: string, isSo: () => Promise<boolean>): Promise<void> {
  const deadline = performance.now() + (60 + 4 * stallSeconds) * 1000;
  while (!(await isSo())) {
    if (performance.now() > deadline) throw new Error(`It never came about that ${what}.`);
    await sleep(500);
  }
}

/** With no request running, and a catalog that has just been loaded and so has nothing cached. */
async function atRest(): Promise<{ heap: number; connections: number }> {
  await until('all requests ended', async () => (await metric('http_requests_running')) === 1);
  write('grid.xml', gridSchema(++edition));
  await until('the schema was reloaded', async () => (await get('/api/v1/catalogs')).includes(`Edition ${edition}"`));
  await sleep(2000);
  return { heap: Math.round(await server.liveHeapMegabytes()), connections: await otherConnections(database) };
}

const outcomes = new Map(KINDS.map((kind) => [kind, new Map<string, number>()]));
const problems: string[] = [];

async function keepAsking(kind: Kind, signal: AbortSignal): Promise<void> {
  const counts = outcomes.get(kind)!;
  while (!signal.aborted) {
    const outcome = await kind.ask(url, signal).catch((error: Error) => {
      problems.push(`${kind.name}: ${error.message}`);
      return 'FAILED';
    });
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    await sleep(outcome === 'right' ? 100 : 1000);
  }
}

/** Every fourth edit is broken. Gives the most connections that it saw. */
async function keepEditing(signal: AbortSignal): Promise<number> {
  let most = 0;
  while (!signal.aborted) {
    write('grid.xml', gridSchema(++edition, edition % 4 === 0 ? 'broken' : 'sum'));
    await sleep(RELOAD_MILLISECONDS);
    most = Math.max(most, await otherConnections(database));
  }
  return most;
}

try {
  const before = await atRest();
  const signal = AbortSignal.timeout(Number(options.seconds) * 1000);
  const clients = KINDS.flatMap((kind) => Array.from({ length: kind.clients }, () => keepAsking(kind, signal)));
  const [mostConnections] = await Promise.all([keepEditing(signal), ...clients]);
  for (const [{ name, clients, expected }, counts] of outcomes) {
    console.log(
      `${clients} × ${name}:`.padEnd(36),
      Array.from(counts, ([what, count]) => `${count} ${what}`).join(', '),
    );
    if (!counts.has(expected)) problems.push(`${name}: never ${expected}.`);
  }

  const after = await atRest();
  const reloads = await Promise.all(['ok', 'error'].map((outcome) => metric(`reloads_total{outcome="${outcome}"`)));
  console.log(`Reloads: ${reloads[0]}, and ${reloads[1]} that failed`);
  console.log(`Live heap: ${before.heap} MB before, ${after.heap} MB after`);
  console.log(`Connections: ${before.connections} before, up to ${mostConnections}, ${after.connections} after`);
  if (after.heap > before.heap + HEAP_SLACK_MEGABYTES) problems.push('The heap has grown.');
  if (after.connections > before.connections) problems.push('Connections were left open.');
} finally {
  for (const problem of new Set(problems)) console.error(problem);
  await server.stop();
  await database.dropTable({ name: TABLE });
  await database.close();
  rmSync(folder, { recursive: true });
}
process.exitCode = problems.length > 0 ? 1 : 0;
