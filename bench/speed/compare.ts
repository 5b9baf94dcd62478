import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Database, openDatabase } from '@cubewright/dialects';
import { createEngine, type Engine } from '@cubewright/rolap';
import { type LocalCopy, type LocalCopyState, openLocalCopy } from '@cubewright/rolap/local-copy';
import { sampleSchema } from '@cubewright/sample';
import { startMondrian } from './mondrian.ts';
import { type Answer, type Contestant, checksumOf, digestOfAxes, medianOf, timed } from './timing.ts';
import { duckdbWarehouse, postgresWarehouse } from './warehouse.ts';
import type { Question } from './workload.ts';

/** Runs that only give the just-in-time compilers something to work on. */
const WARM_UPS = 5;

export interface Times {
  readonly cold: number;
  readonly warm: number;
}

/** The milliseconds for one query. All but `sqlOnDuckdb` and `onDuckdb` are on PostgreSQL. */
export interface Comparison {
  readonly name: string;
  readonly cellCount: number;
  readonly sql: number;
  readonly mondrian: Times;
  readonly cubewright: Times;
  readonly withCopy: Times;
  readonly sqlOnDuckdb: number;
  readonly onDuckdb: Times;
}

export interface Outcome {
  readonly comparisons: readonly Comparison[];
  readonly copy: LocalCopyState;
}

export interface CompareOptions {
  readonly server: string;
  readonly size: number;
  readonly runs: number;
}

/** Times each query on both engines, and throws if their answers differ. */
export async function compare(
  questions: readonly Question[],
  { server, size, runs }: CompareOptions,
): Promise<Outcome> {
  const url = await postgresWarehouse(server, size);
  const [postgres, duckdb] = [await openDatabase(url.href), await duckdbWarehouse(size)];
  const folder = await mkdtemp(join(tmpdir(), 'cubewright-bench-'));
  const localCopy = await openLocalCopy({
    schema: sampleSchema,
    database: postgres,
    path: join(folder, 'copy.duckdb'),
  });
  const comparisons: Comparison[] = [];
  let mondrian: ReturnType<typeof startMondrian> | undefined;
  try {
    // Before Java starts, which would take its cores.
    const copy = await localCopy.refresh();
    mondrian = startMondrian(url);
    for (const { name, mdx, sql } of questions) {
      console.error(name);
      const theirs = await measure(mondrian.ask, mdx, runs);
      const ours = await measure(cubewright(postgres), mdx, runs);
      const withCopy = await measure(cubewright(postgres, localCopy), mdx, runs);
      const onDuckdb = await measure(cubewright(duckdb), mdx, runs);
      for (const { answer } of [ours, withCopy, onDuckdb]) checkAgreement(name, answer, theirs.answer);
      const plain = (database: Database): Promise<number> => medianOf(runs, () => timed(() => database.execute(sql)));
      comparisons.push({
        name,
        cellCount: ours.answer.cellCount,
        sql: await plain(postgres),
        mondrian: theirs,
        cubewright: ours,
        withCopy,
        sqlOnDuckdb: await plain(duckdb),
        onDuckdb,
      });
    }
    return { comparisons, copy };
  } finally {
    mondrian?.stop();
    await localCopy.close();
    await rm(folder, { recursive: true });
    await Promise.all([postgres.close(), duckdb.close()]);
  }
}

async function measure(ask: Contestant, mdx: string, runs: number): Promise<Times & { answer: Answer }> {
  const median = (cache: 'cold' | 'warm', count: number): Promise<number> =>
    medianOf(count, async () => (await ask(mdx, cache)).milliseconds);
  const answer = await ask(mdx, 'cold');
  const cold = await median('cold', runs);
  if (runs > 1) await median('warm', WARM_UPS);
  return { answer, cold, warm: await median('warm', runs) };
}

function cubewright(database: Database, localCopy?: LocalCopy): Contestant {
  let engine: Engine | undefined;
  return async (mdx, cache) => {
    if (cache === 'cold' || engine === undefined) {
      await engine?.close();
      engine = await createEngine({ schema: sampleSchema, database, localCopy });
    }
    const start = performance.now();
    const result = await engine.query(mdx);
    const checksum = checksumOf(result);
    const milliseconds = performance.now() - start;
    if (result.age?.readFrom === 'database') throw new Error(`The local copy did not answer ${mdx}`);
    return { milliseconds, cellCount: result.cellCount, checksum, axes: digestOfAxes(result) };
  };
}

function checkAgreement(name: string, ours: Answer, theirs: Answer): void {
  const isClose = Math.abs(ours.checksum - theirs.checksum) <= 1e-9 * Math.abs(theirs.checksum);
  if (isClose && ours.cellCount === theirs.cellCount && ours.axes === theirs.axes) return;
  throw new Error(`${name}: Cubewright gives ${JSON.stringify(ours)}, and Mondrian ${JSON.stringify(theirs)}.`);
}
