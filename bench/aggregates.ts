// Times cold queries on the sample in PostgreSQL, without and with the tables that are recommended for them.
//   npm run --prefix bench aggregates -- [--size 10000000] [--runs 3] [--database URL]
// Without a URL it starts a server of its own and deletes it afterwards. With one, it loads the sample into that
// database unless it is there at this size already, and leaves it for the next run.
import { execFileSync } from 'node:child_process';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type Database, openDatabase } from '@cubewright/dialects';
import { createEngine } from '@cubewright/rolap';
import { buildAggregates, recommendAggregates } from '@cubewright/rolap/aggregates';
import { loadSample, sampleSchema as schema } from '@cubewright/sample';

const QUERIES: Readonly<Record<string, string>> = {
  totals: 'SELECT {[Measures].[Revenue], [Measures].[Units], [Measures].[Margin]} ON 0 FROM Sales',
  'months by channel': 'SELECT [Channel].Members ON 0, NON EMPTY [Time].[Month].Members ON 1 FROM Sales',
  'categories by country': `SELECT {[Measures].[Revenue], [Measures].[Margin]} ON 0,
    NON EMPTY [Product].[Category].Members * [Store].[Country].Members ON 1 FROM Sales WHERE [Time].[2024]`,
  'top brands': `SELECT [Time].[2024].Children ON 0,
    TopCount([Product].[Brand].Members, 10, [Measures].[Revenue]) ON 1 FROM Sales`,
  'year to date': `WITH MEMBER [Measures].[To Date] AS Sum(Ytd(), [Measures].[Profit])
    SELECT [Store].[Region].Members ON 0, Descendants([Time].[2024], [Time].[Month]) ON 1
    FROM Sales WHERE [Measures].[To Date]`,
  'compound slicer': `SELECT [Product].[Department].Members ON 0, [Store].[Store].Members ON 1
    FROM Sales WHERE {[Time].[2023].[Q4], [Time].[2024].[Q4]}`,
  'customer countries': 'SELECT [Time].[Year].Members ON 0, [Customer].[Country].Members ON 1 FROM Sales',
  'distinct customers': 'SELECT [Measures].[Customers] ON 0, [Time].[Quarter].Members ON 1 FROM Sales',
};

interface Timing {
  readonly milliseconds: number;
  readonly cells: string;
}

const { values: flags } = parseArgs({
  options: {
    size: { type: 'string', default: '10000000' },
    runs: { type: 'string', default: '3' },
    database: { type: 'string' },
  },
});
const [size, runs] = [Number(flags.size), Number(flags.runs)];
if (!(Number.isInteger(runs) && runs > 0)) throw new RangeError('--runs must be a whole number above zero.');

if (flags.database === undefined) {
  process.once('exit', () => postgres('stop'));
  process.once('SIGINT', () => process.exit(130));
}
const database = await openDatabase(flags.database ?? postgres('start'));
try {
  await benchmark(database);
} finally {
  await database.close();
}

function postgres(command: 'start' | 'stop'): string {
  const env = { ...process.env, CUBEWRIGHT_POSTGRES_HOME: join(tmpdir(), `cubewright-bench-${process.pid}`) };
  const script = fileURLToPath(new URL('../.ci/postgres', import.meta.url));
  return execFileSync(script, [command], { env, encoding: 'utf8' }).trim();
}

async function benchmark(database: Database): Promise<void> {
  console.log(`${size.toLocaleString('en-US')} facts, ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  await step('Loaded', () => load(database));
  const { plan } = await step('Recommended', () =>
    recommendAggregates({ schema, database, queries: Object.values(QUERIES) }),
  );
  const steps = await step('Built', () => buildAggregates({ schema, database, plan, write: true }));
  console.log(`${steps.length} tables, ${steps.reduce((sum, { rows = 0 }) => sum + rows, 0)} rows\n`);

  console.log('| Query | Facts, ms | Aggregates, ms | Times faster |\n| --- | ---: | ---: | ---: |');
  const report = (name: string, without: number, aggregated: number): void =>
    console.log(
      `| ${name} | ${without.toFixed(0)} | ${aggregated.toFixed(0)} | ${(without / aggregated).toFixed(1)} |`,
    );
  const total = { without: 0, aggregated: 0 };
  for (const [name, mdx] of Object.entries(QUERIES)) {
    const without = await coldMedian(database, mdx, false);
    const aggregated = await coldMedian(database, mdx, true);
    if (without.cells !== aggregated.cells) throw new Error(`The aggregates change the answer to "${name}".`);
    report(name, without.milliseconds, aggregated.milliseconds);
    total.without += without.milliseconds;
    total.aggregated += aggregated.milliseconds;
  }
  report('**all**', total.without, total.aggregated);
  for (const { table } of steps) await database.dropTable({ name: table });
}

async function load(database: Database): Promise<void> {
  const isThere = (await database.tables()).some(({ name }) => name === 'sales');
  if (isThere && Number((await database.execute('SELECT count(*) FROM sales')).rows[0]![0]) === size) return;
  await loadSample(database, { size });
  // Otherwise the first scans pay for marking the rows, and the server vacuums while queries are timed.
  await database.execute('VACUUM ANALYZE');
}

async function step<T>(done: string, work: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const outcome = await work();
  console.log(`${done} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  return outcome;
}

/** Each run has a new engine, so it pays for recognising the tables and for reading members. */
async function coldMedian(database: Database, mdx: string, useAggregates: boolean): Promise<Timing> {
  const timings: Timing[] = [];
  for (let run = 0; run < runs; run++) {
    const engine = await createEngine({ schema, database, settings: { useAggregates } });
    const start = performance.now();
    const result = await engine.query(mdx);
    const values = Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).value);
    const milliseconds = performance.now() - start;
    const cells = values.map((value) => (typeof value === 'number' ? value.toPrecision(12) : value)).join();
    timings.push({ milliseconds, cells });
    await engine.close();
  }
  return timings.sort((a, b) => a.milliseconds - b.milliseconds)[runs >> 1]!;
}
