import { type Database, openDatabase } from '@cubewright/dialects';
import { createEngine, type Engine } from '@cubewright/rolap';
import { sampleSchema } from '@cubewright/sample';
import { startMondrian } from './mondrian.ts';
import { type Answer, type Contestant, checksumOf, medianOf, timed } from './timing.ts';
import { duckdbWarehouse, postgresWarehouse } from './warehouse.ts';
import type { Question } from './workload.ts';

/** Runs that only give the just-in-time compilers something to work on. */
const WARM_UPS = 5;

export interface Times {
  readonly cold: number;
  readonly warm: number;
}

/** The milliseconds for one query. All but `onDuckdb` are on PostgreSQL. */
export interface Comparison {
  readonly name: string;
  readonly cellCount: number;
  readonly sql: number;
  readonly mondrian: Times;
  readonly cubewright: Times;
  readonly onDuckdb: Times;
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
): Promise<Comparison[]> {
  const url = await postgresWarehouse(server, size);
  const mondrian = startMondrian(url);
  const [postgres, duckdb] = [await openDatabase(url.href), await duckdbWarehouse(size)];
  const comparisons: Comparison[] = [];
  try {
    for (const { name, mdx, sql } of questions) {
      console.error(name);
      const theirs = await measure(mondrian.ask, mdx, runs);
      const ours = await measure(cubewright(postgres), mdx, runs);
      const onDuckdb = await measure(cubewright(duckdb), mdx, runs);
      for (const { answer } of [ours, onDuckdb]) checkAgreement(name, answer, theirs.answer);
      const plain = await medianOf(runs, () => timed(() => postgres.execute(sql)));
      comparisons.push({
        name,
        cellCount: ours.answer.cellCount,
        sql: plain,
        mondrian: theirs,
        cubewright: ours,
        onDuckdb,
      });
    }
  } finally {
    mondrian.stop();
    await Promise.all([postgres.close(), duckdb.close()]);
  }
  return comparisons;
}

async function measure(ask: Contestant, mdx: string, runs: number): Promise<Times & { answer: Answer }> {
  const median = (cache: 'cold' | 'warm', count: number): Promise<number> =>
    medianOf(count, async () => (await ask(mdx, cache)).milliseconds);
  const answer = await ask(mdx, 'cold');
  const cold = await median('cold', runs);
  if (runs > 1) await median('warm', WARM_UPS);
  return { answer, cold, warm: await median('warm', runs) };
}

function cubewright(database: Database): Contestant {
  let engine: Engine | undefined;
  return async (mdx, cache) => {
    if (cache === 'cold' || engine === undefined) {
      await engine?.close();
      engine = await createEngine({ schema: sampleSchema, database });
    }
    const start = performance.now();
    const result = await engine.query(mdx);
    const checksum = checksumOf(result);
    return { milliseconds: performance.now() - start, cellCount: result.cellCount, checksum };
  };
}

function checkAgreement(name: string, ours: Answer, theirs: Answer): void {
  const isClose = Math.abs(ours.checksum - theirs.checksum) <= 1e-9 * Math.abs(theirs.checksum);
  if (isClose && ours.cellCount === theirs.cellCount) return;
  throw new Error(`${name}: Cubewright gives ${JSON.stringify(ours)}, and Mondrian ${JSON.stringify(theirs)}.`);
}
