import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Database } from '@cubewright/dialects';
import type { Engine, Flush } from '../src/index.ts';
import { cellsOf } from './ledger.ts';

const TOWNS = ['[North].[Ayr]', '[North].[Wick]', '[South].[Rye]'];
const FIRST_TOTAL = 12;

/** Each is a total and then its parts. They overlap, so that a query finds some of its cells cached and some not. */
const QUERIES = [
  '{[Shop].[All], [Shop].[Region].Members} ON 0 FROM C',
  '{[Shop].[All], [Shop].[Town].Members} ON 0 FROM C',
  '{[Time].[All], [Time].[Quarter].Members} ON 0 FROM C',
  '{([Time].[All], [Shop].[All]), [Time].[Year].Members * [Shop].[Region].Members} ON 0 FROM C',
  '{[Time].[All], Filter([Time].[Year].Members, ([Measures].[Units], [Shop].[South]) > 0)} ON 0 FROM C',
  '{[Outlet].[All], [Outlet].[Town].Members} ON 0 FROM Twin',
];

export interface StressOptions {
  readonly engine: Engine;
  readonly database: Database;
  /** A ledger, with a table `NAME_done` beside it that gets a row when a write has been flushed. */
  readonly table: string;
  /** The writes of each of two writers. */
  readonly writes: number;
  /** Writers use `flushAfter`; or else they only flush, and all readers but the first ask for a `snapshot`. */
  readonly mode: 'announced' | 'snapshot';
}

export interface StressReport {
  answers: number;
  readonly mixed: string[];
  readonly stale: string[];
}

/** Runs two writers that each add 1 at a time, a flusher with nothing to report, and three readers. */
export async function stress({ engine, database, table, writes, mode }: StressOptions): Promise<StressReport> {
  const report: StressReport = { answers: 0, mixed: [], stale: [] };
  let isWriting = true;

  async function write(first: number) {
    for (let step = first; step < first + writes; step++) {
      const [shop, year] = [step % 3, 2023 + (step % 2)];
      const cells = { crossjoin: [`[Shop].${TOWNS[shop]}`, `[Time].[${year}].[Q1]`, '[Measures].[Amount]'] };
      const add = async () => {
        await database.execute(
          `UPDATE ${table} SET amount = amount + 1 WHERE shop_id = ${shop + 1} AND yr = ${year} AND qtr = 'Q1'`,
        );
        await setTimeout(5);
      };
      if (mode === 'announced') await engine.cache.flushAfter(add, { cube: 'C', cells });
      else await add().then(() => engine.cache.flush({ cube: 'C', cells }));
      await database.execute(`INSERT INTO ${table}_done VALUES (1)`);
      // Leaves the readers time to fill the cache again.
      for (const until = report.answers + 9; report.answers < until && isWriting; ) await setTimeout(2);
    }
  }

  async function flush() {
    const flushes: Flush[] = [{ cube: 'C', cells: '[Time].[2024].[Q2]' }, { members: '[Shop]' }, { cube: 'Shops' }];
    for (let step = 0; isWriting; step++) {
      await engine.cache.flush(flushes[step % flushes.length]);
      await setTimeout(60);
    }
  }

  async function read(first: number) {
    for (let step = first; isWriting; step++) {
      const least = FIRST_TOTAL + Number((await database.execute(`SELECT count(*) FROM ${table}_done`)).rows[0][0]);
      const mdx = `SELECT ${QUERIES[step % QUERIES.length]}`;
      const snapshot = mode === 'snapshot' && first > 0;
      const [total, ...parts] = (await cellsOf(engine, mdx, { snapshot })) as number[];
      const sum = parts.reduce((a, b) => a + b);
      const mustAgree = snapshot || mode === 'announced';
      if (mustAgree && total !== sum) report.mixed.push(`${total} is not ${parts.join(' + ')}: ${mdx}`);
      if (Math.min(total, sum) < least) report.stale.push(`${total} or ${sum} is below ${least}: ${mdx}`);
      report.answers++;
      await setImmediate();
    }
  }

  const stop = () => {
    isWriting = false;
  };
  await Promise.all([Promise.all([write(0), write(1)]).finally(stop), flush(), read(0), read(2), read(4)]).finally(
    stop,
  );
  return report;
}
