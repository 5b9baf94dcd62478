import { setTimeout } from 'node:timers/promises';
import type { Database } from '@cubewright/dialects';
import { createEngine, type Engine } from '@cubewright/rolap';
import { sampleSchema } from '@cubewright/sample';
import { figure } from './report.ts';
import { medianOf, timed } from './timing.ts';
import { duckdbWarehouse } from './warehouse.ts';

const LIGHT_INTERVAL = 20;

export interface Check {
  readonly goal: string;
  readonly measured: string;
  readonly isMet: boolean;
}

interface Bench {
  readonly database: Database;
  readonly runs: number;
  open(): Promise<Engine>;
}

/** The goals for large data, on DuckDB. */
export async function checkScaling(size: number, runs: number): Promise<Check[]> {
  const database = await duckdbWarehouse(size);
  const bench = { database, runs, open: () => createEngine({ schema: sampleSchema, database }) };
  const checks: Check[] = [];
  try {
    // The large level is first, so that the memory in use is its own.
    for (const check of [largeLevel, sparseCrossjoin, largeResult, besideHeavyQuery]) {
      console.error(check.name);
      checks.push(...(await check(bench)));
    }
  } finally {
    await database.close();
  }
  return checks;
}

function coldTime({ open, runs }: Bench, mdx: string): Promise<number> {
  return medianOf(runs, async () => {
    const engine = await open();
    return timed(() => engine.query(mdx)).finally(() => engine.close());
  });
}

async function count({ database }: Bench, rows: string): Promise<number> {
  return Number((await database.execute(`SELECT count(*) FROM ${rows}`)).rows[0]![0]);
}

async function largeLevel(bench: Bench): Promise<Check[]> {
  const engine = await bench.open();
  const drill = await engine.explain('SELECT NON EMPTY [Customer].[Ireland].[Dublin].Children ON 0 FROM [Sales]');
  const children = await count(bench, "customer WHERE country = 'Ireland' AND city = 'Dublin'");
  const mostRows = Math.max(...drill.statements.map(({ rowCount }) => rowCount));

  const top = await coldTime(
    bench,
    'SELECT TopCount([Customer].[Customer].Members, 10, [Measures].[Revenue]) ON 0 FROM [Sales]',
  );
  const topSql = 'SELECT customer_id, sum(revenue) FROM sales GROUP BY 1 ORDER BY 2 DESC LIMIT 10';
  const plain = await medianOf(bench.runs, () => timed(() => bench.database.execute(topSql)));
  const { heapTotal, external } = process.memoryUsage();
  const megabytes = (heapTotal + external) / 1e6;
  await engine.close();

  const members = figure(await count(bench, 'customer'));
  return [
    {
      goal: 'Drilling into one parent reads only its children',
      measured: `${figure(mostRows)} rows for ${figure(children)} children, of ${members} members`,
      isMet: mostRows <= children,
    },
    {
      goal: 'The top 10 of the level takes at most twice its SQL',
      measured: `${figure(top)} ms cold, ${figure(plain)} ms for the SQL`,
      isMet: top <= 2 * plain,
    },
    {
      goal: "The process, DuckDB's own memory aside, stays under 1 GB",
      measured: `${figure(megabytes)} MB of heap and buffers after both`,
      isMet: megabytes < 1000,
    },
  ];
}

async function sparseCrossjoin(bench: Bench): Promise<Check[]> {
  const mdx = (weeks: number): string => `SELECT [Measures].[Margin] ON 0, NON EMPTY [Customer].[Customer].Members
    * [Product].[Product].Members * [Time].[Day].Members * [Store].[Store].Members ON 1
    FROM [Sales] WHERE Head([Time.Weekly].[2024].Children, ${weeks}) * {[Channel].[Phone]}`;
  const engine = await bench.open();
  const measure = async (weeks: number): Promise<{ rows: number; time: number }> => ({
    rows: (await engine.query(mdx(weeks))).cellCount,
    time: await coldTime(bench, mdx(weeks)),
  });
  const [few, many] = [await measure(2), await measure(20)];
  await engine.close();

  let tuples = 1;
  for (const table of ['customer', 'product', 'calendar', 'store']) tuples *= await count(bench, table);
  const times = [few, many].map(({ rows, time }) => `${figure(rows)} rows in ${figure(time)} ms`).join(', ');
  return [
    {
      goal: 'NON EMPTY with a calculated measure takes time in proportion to its rows',
      measured: `Of ${tuples.toExponential(1)} tuples, cold: ${times}`,
      isMet: many.time / many.rows <= (1.2 * few.time) / few.rows,
    },
  ];
}

async function largeResult(bench: Bench): Promise<Check[]> {
  const mdx = (days: number): string => `SELECT Head([Product].[Product].Members, 100) ON 0,
    Head([Time].[Day].Members, ${days}) * {[Channel].[Shop], [Channel].[Online]}
    * {[Measures].[Revenue], [Measures].[Cost], [Measures].[Units], [Measures].[Profit], [Measures].[Margin]} ON 1
    FROM [Sales]`;
  const engine = await bench.open();
  await engine.query(mdx(1000));
  const small = await medianOf(5 * bench.runs, () => timed(() => engine.query(mdx(100))));
  const large = await medianOf(5 * bench.runs, () => timed(() => engine.query(mdx(1000))));

  const before = await bytesInUse();
  const result = await engine.query(mdx(1000));
  const bytes = ((await bytesInUse()) - before) / result.cellCount;
  await engine.close();
  return [
    {
      goal: 'A result takes under 100 bytes a cell',
      measured: `${figure(bytes)} bytes for each of ${figure(result.cellCount)} cells`,
      isMet: bytes < 100,
    },
    {
      goal: 'Ten times the cells cost at most twelve times the time',
      measured: `${figure(small)} ms and ${figure(large)} ms, warm`,
      isMet: large <= 12 * small,
    },
  ];
}

async function bytesInUse(): Promise<number> {
  if (globalThis.gc === undefined) throw new Error('Run the benchmark with --expose-gc.');
  // The buffers that a collection finds dead are freed a little later.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setTimeout(100);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** A light query's time counts from when it was due, so a stall counts against all that it delays. */
async function besideHeavyQuery(bench: Bench): Promise<Check[]> {
  const light = 'SELECT [Store].[Region].Members ON 0 FROM [Sales] WHERE [Time].[2024]';
  const heavy = `WITH MEMBER [Measures].[Busy] AS Count(Filter([Time].[Day].Members * [Product].[Product].Members,
    CoalesceEmpty([Measures].[Units], 0) + 1 > 2)) SELECT [Measures].[Busy] ON 0, [Store].[Store].Members ON 1 FROM [Sales]`;
  const engine = await bench.open();
  await engine.query(light);

  let isRunning = true;
  const heavyTime = timed(() => engine.query(heavy)).finally(() => {
    isRunning = false;
  });
  const asked: Promise<number>[] = [];
  const ask = (due: number): Promise<number> => engine.query(light).then(() => performance.now() - due);
  for (let due = performance.now(); isRunning; ) {
    await setTimeout(LIGHT_INTERVAL);
    for (const now = performance.now(); due <= now; due += LIGHT_INTERVAL) asked.push(ask(due));
  }
  const waits = await Promise.all(asked);
  const p99 = waits.sort((a, b) => a - b)[Math.floor(0.99 * waits.length)]!;
  const measured = `${figure(p99)} ms over ${figure(waits.length)} queries, beside a cold one of ${figure(await heavyTime)} ms`;
  await engine.close();
  return [{ goal: 'Light queries beside a heavy one keep a 99th percentile under 100 ms', measured, isMet: p99 < 100 }];
}
