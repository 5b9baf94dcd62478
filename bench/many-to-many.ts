// Times cold pivots by a many-to-many dimension in DuckDB, each beside the SQL that one would write for it by hand.
//   npm run --prefix bench many-to-many -- [--size 10000000] [--runs 5]
// It fails if an answer differs, or if a pivot takes more than twice as long as its SQL.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Database } from '@cubewright/dialects';
import { createEngine } from '@cubewright/rolap';
import { sampleSchema as schema } from '@cubewright/sample';
import { medianOf, timed } from './speed/timing.ts';
import { duckdbWarehouse } from './speed/warehouse.ts';

const MOST_TIMES_SLOWER = 2;

interface Pivot {
  readonly name: string;
  readonly mdx: string;
  /** Its rows are the cells in order, with the value last. */
  readonly sql: string;
}

const BY_YEAR = 'sales JOIN calendar ON day_key = order_day';

const PIVOTS: readonly Pivot[] = [
  {
    name: 'genres by year',
    mdx: 'SELECT [Time].[Year].Members ON 0, [Tag].[Genre].Members ON 1 FROM Tastes',
    sql: `SELECT genre, year_number, sum(revenue) FROM ${BY_YEAR}
      JOIN (SELECT DISTINCT customer_id, genre FROM customer_tag) USING (customer_id) GROUP BY 1, 2 ORDER BY 1, 2`,
  },
  {
    name: 'tags by year',
    mdx: 'SELECT [Time].[Year].Members ON 0, [Tag].[Tag].Members ON 1 FROM Tastes',
    sql: `SELECT genre, tag, year_number, sum(revenue) FROM ${BY_YEAR}
      JOIN customer_tag USING (customer_id) GROUP BY 1, 2, 3 ORDER BY 1, 2, 3`,
  },
  {
    name: 'shares of genres by year',
    mdx: 'SELECT [Time].[Year].Members ON 0, [Tag Share].[Genre].Members ON 1 FROM Tastes',
    sql: `SELECT genre, year_number, sum(revenue * tag_share) FROM ${BY_YEAR}
      JOIN customer_tag USING (customer_id) GROUP BY 1, 2 ORDER BY 1, 2`,
  },
  {
    name: 'years under two tags',
    mdx: 'SELECT [Time].[Year].Members ON 0 FROM Tastes WHERE {[Tag].[Popular].[Jazz], [Tag].[Popular].[Blues]}',
    sql: `SELECT year_number, sum(revenue) FROM ${BY_YEAR}
      WHERE customer_id IN (SELECT customer_id FROM customer_tag WHERE tag IN ('Jazz', 'Blues')) GROUP BY 1 ORDER BY 1`,
  },
];

const { values: flags } = parseArgs({
  options: { size: { type: 'string', default: '10000000' }, runs: { type: 'string', default: '5' } },
});
const [size, runs] = [Number(flags.size), Number(flags.runs)];
if (!(Number.isInteger(runs) && runs > 0)) throw new RangeError('--runs must be a whole number above zero.');

const database = await duckdbWarehouse(size);
try {
  console.log(
    `${size.toLocaleString('en-US')} facts, ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`,
  );
  console.log('| Pivot | SQL, ms | Cubewright, ms | Ratio |\n| --- | ---: | ---: | ---: |');
  for (const pivot of PIVOTS) await compare(pivot, database);
} finally {
  await database.close();
}

/** The run of the SQL that gives the expected cells also brings the tables into memory, for both. */
async function compare({ name, mdx, sql }: Pivot, database: Database): Promise<void> {
  const expected = (await database.execute(sql)).rows.map((row) => Number(row.at(-1)));
  const byHand = await medianOf(runs, () => timed(() => database.execute(sql)));
  const ours = await medianOf(runs, async () => {
    const engine = await createEngine({ schema, database });
    let cells: number[] = [];
    const milliseconds = await timed(async () => {
      const result = await engine.query(mdx);
      cells = Array.from({ length: result.cellCount }, (_, ordinal) => Number(result.cell(ordinal).value));
    });
    await engine.close();
    const agrees = cells.length === expected.length && cells.every((cell, at) => Math.abs(cell - expected[at]!) < 0.01);
    if (!agrees) throw new Error(`The cells of "${name}" are not those of its SQL.`);
    return milliseconds;
  });
  console.log(`| ${name} | ${byHand.toFixed(0)} | ${ours.toFixed(0)} | ${(ours / byHand).toFixed(2)} |`);
  if (ours > MOST_TIMES_SLOWER * byHand) process.exitCode = 1;
}
