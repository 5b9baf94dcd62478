import { EngineError } from '../errors.ts';
import { type Option, optionsFor } from './lattice.ts';
import { type AggregatePlan, PLAN_HEADER, plannedTable } from './plan.ts';
import { type CubeDemand, type LoggedQuery, TRACE_SETTINGS, trace } from './trace.ts';
import { type AggregateToolOptions, inWorkshop, type Workshop } from './workshop.ts';

const DEFAULT_SHARE_OF_FACTS = 0.1;
const DEFAULT_MAX_TABLES = 12;
/** A table must save this share of the rows that are still read. */
const LEAST_GAIN = 0.02;
/** Reading fewer rows than this makes no statement faster. */
const LEAST_COST = 100;

export interface RecommendOptions extends AggregateToolOptions {
  /** One that is listed twice counts twice. */
  readonly queries: Iterable<string | LoggedQuery>;
  /** The most rows in all the tables together. The default is a tenth of the facts that the queries read. */
  readonly maxRows?: number | undefined;
  /** The default is 12. */
  readonly maxTables?: number | undefined;
  /** Hears that so many of the different queries have been run. */
  readonly onProgress?: ((progress: { readonly done: number; readonly total: number }) => void) | undefined;
}

export interface Recommendation {
  readonly plan: AggregatePlan;
  /** The rows of the tables that the queries' statements read, with empty caches: without the plan, and with it. */
  readonly rowsReadBefore: number;
  readonly rowsReadAfter: number;
  /** The fact statements of the log, and how many of them a planned table answers. */
  readonly statementCount: number;
  readonly servedCount: number;
  /** The queries that failed, which play no part. */
  readonly skipped: readonly { readonly mdx: string; readonly error: Error }[];
}

/** A fact statement, how often the log sends it, and the size of the least table that answers it so far. */
interface Load {
  readonly times: number;
  readonly facts: number;
  rows: number;
}

/** Runs each different query once, and picks the tables that save most for their size. It writes nothing. */
export async function recommendAggregates(options: RecommendOptions): Promise<Recommendation> {
  checkLimit('maxRows', options.maxRows);
  checkLimit('maxTables', options.maxTables);
  return inWorkshop(options, TRACE_SETTINGS, async (workshop) => {
    const { survey } = workshop;
    const { loads, skipped } = await replay(options, workshop);
    const factCounts = new Map(Array.from(loads, ([{ cube }, { facts }]) => [cube, facts]));
    const { maxRows = DEFAULT_SHARE_OF_FACTS * sum(factCounts.values()), maxTables = DEFAULT_MAX_TABLES } = options;
    const chosen = choose(await optionsFor([...loads.keys()], survey, maxRows), loads, { maxRows, maxTables });

    const total = (of: (load: Load) => number): number =>
      sum(Array.from(loads.values(), (load) => load.times * of(load)));
    return {
      plan: { ...PLAN_HEADER, tables: chosen.map(({ design, rows }) => plannedTable(design, rows)) },
      rowsReadBefore: total(({ facts }) => facts),
      rowsReadAfter: total(({ rows }) => rows),
      statementCount: total(() => 1),
      servedCount: total(({ rows, facts }) => Number(rows < facts)),
      skipped,
    };
  });
}

async function replay(
  { queries, onProgress }: RecommendOptions,
  workshop: Workshop,
): Promise<{ loads: Map<CubeDemand, Load> } & Pick<Recommendation, 'skipped'>> {
  const different = new Map<string, { query: LoggedQuery; times: number }>();
  for (const each of queries) {
    const query = typeof each === 'string' ? { mdx: each } : each;
    const key = JSON.stringify([query.mdx, query.role, query.parameters]);
    different.set(key, { query, times: (different.get(key)?.times ?? 0) + 1 });
  }

  const loads = new Map<CubeDemand, Load>();
  const skipped: Recommendation['skipped'][number][] = [];
  for (const [index, { query, times }] of [...different.values()].entries()) {
    try {
      for (const demand of await trace(query, workshop)) {
        const facts = await workshop.survey.facts(demand.cube);
        loads.set(demand, { times, facts, rows: facts });
      }
    } catch (error) {
      if (workshop.sql.signal.aborted || !isFaultOfQuery(error)) throw error;
      skipped.push({ mdx: query.mdx, error });
    }
    onProgress?.({ done: index + 1, total: different.size });
  }
  return { loads, skipped };
}

/**
 * The greedy choice of Harinarayan, Rajaraman and Ullman. A table's price is its share of both budgets, so that neither
 * goes on a few large tables or on many that serve one statement each. It leaves each load at its best table.
 */
function choose(
  options: readonly Option[],
  loads: ReadonlyMap<CubeDemand, Load>,
  { maxRows, maxTables }: { readonly maxRows: number; readonly maxTables: number },
): Option[] {
  const cost = (rows: number): number => Math.max(rows, LEAST_COST);
  const saving = ({ serves, rows }: Option): number =>
    sum(
      serves.map((demand) => loads.get(demand)!).map((load) => load.times * Math.max(0, cost(load.rows) - cost(rows))),
    );
  const worth = (option: Option): number => saving(option) / (option.rows / maxRows + 1 / maxTables);

  let chosen: Option[] = [];
  while (chosen.length < maxTables) {
    const room = maxRows - sum(chosen.map(({ rows }) => rows));
    const read = sum(Array.from(loads.values(), ({ times, rows }) => times * cost(rows)));
    const [best] = options
      .filter((option) => option.rows <= room && saving(option) > LEAST_GAIN * read)
      .sort((a, b) => worth(b) - worth(a));
    if (best === undefined) break;
    for (const load of best.serves.map((demand) => loads.get(demand)!)) load.rows = Math.min(load.rows, best.rows);
    // An earlier table may now be the best for nothing.
    chosen = [...chosen, best].filter(({ serves, rows }) => serves.some((demand) => loads.get(demand)!.rows === rows));
  }
  return chosen;
}

function checkLimit(name: string, value: number | undefined): void {
  if (value === undefined || (typeof value === 'number' && value >= 1)) return;
  throw new EngineError({ code: 'CONFIG_INVALID_OPTION', message: `${name} must be at least 1, not ${value}.` });
}

function isFaultOfQuery(error: unknown): error is Error {
  return error instanceof Error && 'code' in error && /^(MDX|ACCESS|LIMIT|PLUGIN)_/.test(String(error.code));
}

function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}
