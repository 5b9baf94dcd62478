import {
  type AggregateToolOptions,
  buildAggregates,
  generateAggregateSql,
  recommendAggregates,
  verifyAggregates,
} from '@cubewright/rolap/aggregates';
import type { OpenCatalog, OpenOptions } from '../config/open-catalog.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { withEngine } from '../config/with-engine.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { heapGauge } from '../heap-gauge.ts';
import { readQueryLogs } from '../query-log/read-query-logs.ts';
import { printable } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { readPlan } from './read-plan.ts';
import { listLine, recommendationLines, scriptLines, stepLine, verificationLines } from './reports.ts';

export interface RecommendFlags extends SourceOptions {
  readonly maxRows?: number;
  readonly maxTables?: number;
}

export interface BuildFlags extends SourceOptions {
  readonly write?: boolean;
}

export async function recommend(logs: readonly string[], flags: RecommendFlags, terminal: Terminal): Promise<ExitCode> {
  const logged = await readQueryLogs(logs, terminal.warn);
  return withTools(flags, terminal, async (tools, { catalog }) => {
    const { maxRows, maxTables } = flags;
    const queries = logged.flatMap(({ mdx, role = catalog.roles, parameters, count }) =>
      Array.from({ length: count }, () => ({ mdx, role, parameters })),
    );
    const onProgress = ({ done, total }: { done: number; total: number }): void => {
      const tenths = (count: number): number => Math.floor((10 * count) / total);
      if (tenths(done) > tenths(done - 1)) terminal.warn(`Ran ${done} of ${total}.`);
    };
    const recommendation = await recommendAggregates({ ...tools, queries, maxRows, maxTables, onProgress });
    for (const line of recommendationLines(recommendation)) terminal.warn(line);
    if (recommendation.statementCount === 0 && recommendation.skipped.length > 0) return exitCodes.failure;
    await terminal.print([JSON.stringify(recommendation.plan, undefined, 2)]);
    return exitCodes.success;
  });
}

export async function build(path: string, flags: BuildFlags, terminal: Terminal): Promise<ExitCode> {
  const plan = await readPlan(path);
  const { write = false } = flags;
  const work = async (tools: AggregateToolOptions): Promise<ExitCode> => {
    const steps = await buildAggregates({ ...tools, plan, write, onProgress: (step) => terminal.warn(stepLine(step)) });
    if (!write) {
      await terminal.print(steps.flatMap((step) => [stepLine(step), `  ${printable(step.sql)}`]));
      terminal.warn('Nothing was written. Add --write to build these tables.');
    } else if (!tools.settings?.useAggregates) {
      terminal.warn('Queries read these tables once the setting useAggregates is true.');
    }
    return exitCodes.success;
  };
  return withTools(flags, terminal, work, { writable: write });
}

export function verify(tables: readonly string[], flags: SourceOptions, terminal: Terminal): Promise<ExitCode> {
  return withTools(flags, terminal, async (tools) => {
    const verdicts = await verifyAggregates({ ...tools, tables: tables.length > 0 ? tables : undefined });
    if (verdicts.length === 0) terminal.warn('There is no aggregate table to compare.');
    await terminal.print(verdicts.flatMap(verificationLines));
    return verdicts.some(({ differenceCount }) => differenceCount > 0) ? exitCodes.failure : exitCodes.success;
  });
}

export function list(flags: SourceOptions, terminal: Terminal): Promise<ExitCode> {
  const work = async ({ signal }: AggregateToolOptions, { engine }: OpenCatalog): Promise<ExitCode> => {
    const tables = await engine.aggregates.list({ signal });
    if (tables.length === 0) terminal.warn('There is no aggregate table.');
    await terminal.print(tables.map(listLine));
    return exitCodes.success;
  };
  return withTools(flags, terminal, work, { engine: { settings: { readAggregates: true } } });
}

export function script(mdx: string, flags: SourceOptions, terminal: Terminal): Promise<ExitCode> {
  return withTools(flags, terminal, async (tools, { catalog }) => {
    await terminal.print((await generateAggregateSql({ ...tools, mdx, role: catalog.roles })).flatMap(scriptLines));
    return exitCodes.success;
  });
}

async function withTools(
  flags: SourceOptions,
  terminal: Terminal,
  work: (tools: AggregateToolOptions, opened: OpenCatalog) => Promise<ExitCode>,
  options?: OpenOptions,
): Promise<ExitCode> {
  const start = (opened: OpenCatalog): Promise<ExitCode | undefined> => {
    const { schemaFile, database, catalog } = opened;
    const { plugins, settings } = catalog;
    return terminal.interruptible((signal) =>
      work({ schema: schemaFile.bytes, database, plugins, settings, heapGauge, signal }, opened),
    );
  };
  return (await withEngine(flags, terminal, start, options)) ?? exitCodes.interrupted;
}
