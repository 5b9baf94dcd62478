import type { Select, TableName } from '@cubewright/dialects';
import { BUILT_PREFIX, BUILT_VERSION, builtVersionOf } from '../aggregates/built-format.ts';
import { countRows, firstNumber } from '../aggregates/counting.ts';
import { demandOf } from '../aggregates/routing/demand.ts';
import { rewrite } from '../aggregates/routing/rewrite.ts';
import type { Summary } from '../aggregates/summary.ts';
import { attempt, Unfit } from '../aggregates/unfit.ts';
import { EngineError } from '../errors.ts';
import { asColumns, builtGrouping, builtRows, builtSummary, type Design } from './design.ts';
import { type AggregatePlan, readPlan } from './plan.ts';
import type { Survey } from './survey.ts';
import { type AggregateToolOptions, inWorkshop, type Workshop } from './workshop.ts';

/** A table is filled under this prefix, which no engine looks at, and then renamed. */
const STAGING_PREFIX = 'cw_new_';

export interface BuildOptions extends AggregateToolOptions {
  readonly plan: AggregatePlan;
  /** Unless this is true, the plan is checked and its steps are given, and the database is not changed. */
  readonly write?: boolean | undefined;
  /** Hears of each step as it starts, and again, with its `rows`, when its table is in place. */
  readonly onProgress?: ((step: BuildStep) => void) | undefined;
}

export interface BuildStep {
  /** From 1 to `total`. */
  readonly position: number;
  readonly total: number;
  readonly table: string;
  /** The finer table of the plan that it is filled from. Absent when it is filled from the facts. */
  readonly source?: string;
  /** Whether an earlier build made a table of this name. */
  readonly replaces: boolean;
  /** The SELECT that fills it. */
  readonly sql: string;
  /** Given once it is written. */
  readonly rows?: number;
}

/**
 * Makes the tables of a plan, each from the smallest finer one that this run has made, or else from the facts. Readers
 * see a table's old rows or its new ones. The whole plan is checked before anything is written.
 *
 * @throws `EngineError` `CONFIG_AGGREGATE_PLAN` for a plan at odds with the schema or the data, and
 * `CONFIG_TABLE_EXISTS` if a table that Cubewright did not make has one of its names.
 */
export function buildAggregates(options: BuildOptions): Promise<BuildStep[]> {
  return inWorkshop(options, {}, async (workshop) => {
    const { database, sql, aggregates, survey } = workshop;
    const summaries: Summary[] = [];
    for (const [name, design] of readPlan(options.plan, aggregates.cubes)) {
      const summary = builtSummary(design, name);
      await checkJoins(name, design, survey);
      for (const table of [summary.options.table, stagingOf(summary)]) await isOwn(table, workshop);
      await database.columns({ kind: 'select', select: builtRows(summary), alias: name }, { signal: sql.signal });
      summaries.push(summary);
    }

    const steps: BuildStep[] = [];
    const made: { summary: Summary; rows: number }[] = [];
    for (const summary of fineFirst(summaries)) {
      const source = made
        .toSorted((a, b) => a.rows - b.rows)
        .find((finer) => rowsFrom(finer.summary, summary))?.summary;
      const select = source ? rowsFrom(source, summary)! : builtRows(summary);
      const shown = source && options.write !== true ? overDefinitionOf(source, select) : select;
      let step: BuildStep = {
        position: steps.length + 1,
        total: summaries.length,
        table: summary.name,
        ...(source && { source: source.name }),
        replaces: await isOwn(summary.options.table, workshop),
        sql: (await database.compile(shown, { signal: sql.signal })).sql,
      };
      if (options.write === true) {
        options.onProgress?.(step);
        step = { ...step, rows: await publish(summary, select, workshop) };
        options.onProgress?.(step);
      }
      steps.push(step);
      // Before anything is written, the coarsest so far is taken for the smallest.
      made.push({ summary, rows: step.rows ?? -step.position });
    }
    return steps;
  });
}

/** Compiling asks the database for the types of a table's columns, so one that is not written yet stands as its query. */
function overDefinitionOf(source: Summary, select: Select): Select {
  return { ...select, from: { kind: 'select', select: builtRows(source), alias: select.from.alias } };
}

async function checkJoins(name: string, design: Design, survey: Survey): Promise<void> {
  const [table] = await survey.repeating(design);
  if (table === undefined) return;
  const cause = `several rows of ${table.relation.alias} have one key, so its levels would count facts twice`;
  const message = `In ${name}: ${cause}. List the dimension's foreign key under "columns" instead.`;
  throw new EngineError({ code: 'CONFIG_AGGREGATE_PLAN', message });
}

/** Whether the table exists. It throws if it does and Cubewright did not make it. */
async function isOwn({ schema, name }: TableName, { database, sql: { signal } }: Workshop): Promise<boolean> {
  const found = (await database.tables({ schema, signal })).find((table) => table.name.toLowerCase() === name);
  if (found === undefined) return false;
  const columns = await database.columns({ kind: 'table', schema, name: found.name, alias: name }, { signal });
  const version = found.kind === 'table' && found.name === name ? builtVersionOf(columns) : undefined;
  if (version !== undefined && version <= BUILT_VERSION) return true;
  const maker = version === undefined ? 'Cubewright did not make it' : 'a later release made it';
  const message = `There is a ${found.kind} ${found.name}, and ${maker}. Give the planned table another name.`;
  throw new EngineError({ code: 'CONFIG_TABLE_EXISTS', message });
}

/** Whatever can be filled from a table can be filled from those that it is filled from, so these serve more. */
function fineFirst(summaries: readonly Summary[]): Summary[] {
  const served = new Map(
    summaries.map((each) => [each, summaries.filter((other) => other === each || rowsFrom(each, other)).length]),
  );
  return summaries.toSorted((a, b) => served.get(b)! - served.get(a)!);
}

/** The rows of one table from another, if they follow whatever the data. */
function rowsFrom(source: Summary, target: Summary): Select | undefined {
  if (source.facts.star !== target.facts.star) return undefined;
  const outcome = attempt(() => rewrite(demandOf(builtGrouping(target)), source));
  if (outcome instanceof Unfit || outcome.neverNull.length + outcome.grains.length > 0) return undefined;
  return asColumns(outcome.select, target.options.holdings);
}

async function publish(summary: Summary, select: Select, workshop: Workshop): Promise<number> {
  const { database, sql } = workshop;
  const { signal } = sql;
  const staging = stagingOf(summary);
  if (await isOwn(staging, workshop)) await database.dropTable(staging, { signal });
  await database.createTableAs(staging, select, { signal });
  try {
    const rows = firstNumber(
      await sql.query(countRows({ from: { kind: 'table', ...staging, alias: staging.name } }), 'aggregates'),
    )!;
    await database.renameTable(staging, {
      to: summary.name,
      replace: await isOwn(summary.options.table, workshop),
      signal,
    });
    return rows;
  } catch (error) {
    // If this fails too, the next build clears it away.
    await database.dropTable(staging).catch(() => {});
    throw error;
  }
}

function stagingOf({ options: { table } }: Summary): TableName {
  return { ...table, name: table.name.replace(BUILT_PREFIX, STAGING_PREFIX) };
}
