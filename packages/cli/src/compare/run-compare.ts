/**
 * Replays queries on an old side, which is a running server or a recording, and on Cubewright, and says what differs.
 *
 *     logs → distinct queries → both sides' answers → a verdict → its causes → the reports
 */
import { usageError } from '../config/config-error.ts';
import type { OpenCatalog } from '../config/open-catalog.ts';
import { withEngine } from '../config/with-engine.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { counted } from '../output/counts.ts';
import { writeOutput } from '../output/write-output.ts';
import type { DistinctQuery } from '../query-log/logged-query.ts';
import { readQueryLogs } from '../query-log/read-query-logs.ts';
import { startsAsQuery } from '../query-log/statement-words.ts';
import { printableJson } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { findCauses } from './causes/find-causes.ts';
import { Suspect } from './causes/suspect.ts';
import type { CompareFlags } from './flags.ts';
import { NewSide } from './new-side.ts';
import { isAddress, type OldSide, openOldSide, startRecording } from './old-side.ts';
import { replay } from './replay.ts';
import { pageLines } from './report/page.ts';
import { type Comparison, type Report, reportOf } from './report/report.ts';
import { summaryLines } from './report/summary.ts';
import { recordingSide } from './sides/recorded-side.ts';

interface Run {
  readonly flags: CompareFlags;
  readonly terminal: Terminal;
  readonly signal: AbortSignal;
  readonly opened: OpenCatalog;
  readonly newSide: NewSide;
  /** Undefined if no log was given. */
  readonly logged: readonly DistinctQuery[] | undefined;
}

export async function runCompare(logs: readonly string[], flags: CompareFlags, terminal: Terminal): Promise<ExitCode> {
  checkUsage(logs, flags);
  const logged = logs.length > 0 ? await readQueries(logs, flags, terminal) : undefined;
  const exitCode = await withEngine(
    flags,
    terminal,
    (opened) =>
      terminal.interruptible(async (signal) => {
        const newSide = new NewSide(opened, { seconds: flags.timeout, tolerance: flags.tolerance, signal });
        const run = { flags, terminal, signal, opened, newSide, logged };
        try {
          return await (flags.against === undefined ? record(flags.record!, run) : compare(flags.against, run));
        } finally {
          await newSide.close();
        }
      }),
    // The other side reads the database as it is now.
    { copy: false },
  );
  return exitCode ?? exitCodes.interrupted;
}

function checkUsage(logs: readonly string[], { against, record, json, html }: CompareFlags): void {
  if (against === undefined && record === undefined) {
    throw usageError('Give --against, with an XMLA address or a recording; or --record, to make one.');
  }
  if (against === undefined && (json ?? html) !== undefined) throw usageError('A report needs --against.');
  if (logs.length === 0 && (against === undefined || isAddress(against))) throw usageError('Give a log of queries.');
}

/** Only statements that read are replayed, as the old server is in use. */
async function readQueries(logs: readonly string[], flags: CompareFlags, { warn }: Terminal): Promise<DistinctQuery[]> {
  const statements = await readQueryLogs(logs, warn, { role: flags.role, locale: flags.locale });
  const others = statements.filter(({ mdx }) => !startsAsQuery(mdx));
  if (others.length > 0) {
    warn(
      `Left out ${counted(others.length, 'statement')} other than SELECT and DRILLTHROUGH, first ${others[0]!.source}.`,
    );
  }
  return statements.filter(({ mdx }) => startsAsQuery(mdx));
}

async function record(path: string, { flags, terminal, signal, opened, newSide, logged = [] }: Run): Promise<ExitCode> {
  const { warn } = terminal;
  const from = `Cubewright, catalog ${opened.name}`;
  const recording = await startRecording(path, { from, restart: flags.restart ?? false, warn });
  const ask = recordingSide((query) => newSide.ask(query), recording, flags.timeout);
  const kinds = await replay(logged, async (query) => (await ask(query)).answer.kind, { signal, warn }).finally(() =>
    recording.close(),
  );
  const refusals = kinds.filter((kind) => kind !== 'cells' && kind !== 'rows').length;
  await terminal.print([
    `${path} has ${counted(kinds.length - refusals, 'answer')} and ${counted(refusals, 'refusal')}.`,
  ]);
  return signal.aborted ? exitCodes.interrupted : exitCodes.success;
}

async function compare(against: string, run: Run): Promise<ExitCode> {
  const { flags, terminal, signal, opened, newSide, logged } = run;
  const { warn } = terminal;
  const oldSide = await openOldSide(against, flags, { seconds: flags.timeout, signal, ownCatalog: opened.name, warn });
  let isWhole = false;
  try {
    const queries = logged ?? oldSide.queries ?? [];
    const comparisons = await replay(queries, (query) => compareOne(query, oldSide, newSide), { signal, warn });
    const unreached = queries.length - comparisons.length;
    const report = reportOf(comparisons, { against: oldSide.name, accept: flags.accept, unreached });
    await writeReports(report, run);
    isWhole = unreached === 0;
    if (!isWhole) return exitCodes.interrupted;
    return report.passed ? exitCodes.success : exitCodes.differences;
  } finally {
    await oldSide.close({ isWhole });
  }
}

/** One side after the other, so that neither's time includes the other's load on the database. */
async function compareOne(query: DistinctQuery, oldSide: OldSide, newSide: NewSide): Promise<Comparison> {
  const before = await oldSide.ask(query);
  const after = await newSide.ask(query);
  const verdict = await newSide.judge(query, before.answer, after.answer);
  const causes = await findCauses(new Suspect(query, before.answer, after.answer, verdict), newSide);
  return { ...query, ...verdict, causes, milliseconds: { before: before.milliseconds, after: after.milliseconds } };
}

async function writeReports(report: Report, { flags: { json, html }, terminal }: Run): Promise<void> {
  await terminal.print(summaryLines(report));
  if (json !== undefined) await writeOutput(json, JSON.stringify(report, undefined, 2).split('\n').map(printableJson));
  if (html !== undefined) await writeOutput(html, pageLines(report));
}
