import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Database } from '@cubewright/dialects';
import { createEngine } from '@cubewright/rolap';
import { medianOf, timed } from './timing.ts';

const MOST_TIMES_SLOWER = 2;

export interface Pivot {
  readonly name: string;
  readonly mdx: string;
  /** Its rows are the cells in order, with the value last. */
  readonly sql: string;
}

interface Subject {
  readonly schema: string;
  readonly database: Database;
  readonly runs: number;
}

/** A whole program: prints the cold time of each pivot beside its SQL's. It takes the flags `--size` and `--runs`. */
export async function timeBesideSql(
  pivots: readonly Pivot[],
  schema: string,
  open: (size: number) => Promise<Database>,
): Promise<void> {
  const { size, runs } = sizeAndRuns(10_000_000);
  const database = await open(size);
  try {
    console.log(describeRun(size, 'facts'));
    console.log('| Pivot | SQL, ms | Cubewright, ms | Ratio |\n| --- | ---: | ---: | ---: |');
    for (const pivot of pivots) await compare(pivot, { schema, database, runs });
  } finally {
    await database.close();
  }
}

/** The program's flags `--size` and `--runs`. */
export function sizeAndRuns(usualSize: number): { size: number; runs: number } {
  const { values: flags } = parseArgs({
    options: { size: { type: 'string', default: String(usualSize) }, runs: { type: 'string', default: '5' } },
  });
  const [size, runs] = [Number(flags.size), Number(flags.runs)];
  if (!(Number.isInteger(runs) && runs > 0)) throw new RangeError('--runs must be a whole number above zero.');
  return { size, runs };
}

export function describeRun(size: number, unit: string): string {
  return `${size.toLocaleString('en-US')} ${unit}, ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`;
}

/** The run of the SQL that gives the expected cells also brings the tables into memory, for both. */
async function compare({ name, mdx, sql }: Pivot, { schema, database, runs }: Subject): Promise<void> {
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
