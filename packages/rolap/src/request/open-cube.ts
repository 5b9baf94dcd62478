import { setImmediate } from 'node:timers/promises';
import {
  type DataSource,
  type Hierarchy,
  type QueryKeeper,
  type StatementOptions,
  WarningLog,
} from '@cubewright/calc/internal';
import type { Database } from '@cubewright/dialects';
import { resolveAccess } from '../access/cube-access.ts';
import { RestrictedSource } from '../access/restricted-source.ts';
import type { CubeRules } from '../access/rules.ts';
import type { Aggregates } from '../aggregates/aggregates.ts';
import type { CacheLoan } from '../cache/cache-loan.ts';
import { ReadCells } from '../cell-readers/read-cells.ts';
import { FACT_TABLES } from '../cells/fact-source.ts';
import type { Verdicts } from '../cells/planning/assumptions.ts';
import { repeatedKeyWarning } from '../cells/repeated-keys.ts';
import { StatementCells } from '../cells/statement-cells.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import type { ExplainedAge } from '../explain/data-age.ts';
import type { Observer } from '../hooks/observer.ts';
import type { MemberLookup } from '../members/member-lookup.ts';
import { StatementMembers } from '../members/statement-members.ts';
import type { HeapGauge } from '../memory/heap.ts';
import { QueryMemory } from '../memory/query-memory.ts';
import type { Settings } from '../settings/settings.ts';
import type { KeptRows } from '../sql/kept-rows.ts';
import { SqlSession } from '../sql/sql-session.ts';
import type { TableSizes } from '../sql/table-sizes.ts';

export interface OpenOptions {
  readonly database: Database;
  readonly aggregates?: Aggregates | undefined;
  readonly sizes: TableSizes;
  readonly settings: Settings;
  readonly heapGauge: HeapGauge;
  readonly loan: CacheLoan;
  readonly signal: AbortSignal;
  readonly observer?: Observer | undefined;
}

/** One statement's view of a cube: what calc needs, and what lies below that. */
export interface OpenCube extends StatementOptions {
  readonly model: CubeModel;
  readonly settings: Settings;
  readonly sql: SqlSession;
  /** Given where there is a local copy. */
  readonly age: ExplainedAge | undefined;
  readonly lookup: MemberLookup;
  readonly verdicts: Verdicts;
  readonly warnings: WarningLog;
  /** What is done with the findings of cells. A role narrows it. */
  readonly listeners: { onRepeatedKey: (hierarchy: Hierarchy) => void };
  /** The place of a compiled query, under a key that has its text and its asker. */
  readonly keeperOf: (key: string) => QueryKeeper | undefined;
  /** The same as `source`, when a role hides something. */
  readonly restricted?: RestrictedSource;
}

/** It hides nothing of the rows that it is given, which are all unless a role filters them. */
export function openCube(model: CubeModel, options: OpenOptions, rows?: KeptRows): OpenCube {
  const { settings, loan, signal } = options;
  const { functions, cellFormatters } = model.plugins;
  const { cache, unfiltered, reader, shared, queries, age } = loan.supply({ model, rows }, signal);
  const memory = new QueryMemory(options);
  const sql = new SqlSession(reader, signal, options.observer, options.sizes, memory, rows);
  // A snapshot reads only facts: an aggregate table is of another moment, and one built since would seem empty.
  // A local copy leaves to the database what a table that someone else made would answer, as that may differ from the facts.
  const routes = reader === options.database || (cache.isOfCopy === true && settings.readAggregates);
  const router = routes ? options.aggregates?.routerFor(cache, unfiltered) : undefined;
  const members = new StatementMembers({
    store: cache.members,
    sql,
    isCaseSensitive: settings.caseSensitiveNames,
    widenLoads: settings.widenLoads,
    summarized: router?.readMembers,
  });
  const warnings = new WarningLog();
  const listeners = { onRepeatedKey: (hierarchy: Hierarchy) => warnings.add(repeatedKeyWarning(hierarchy)) };
  const stored = new StatementCells({
    store: cache.cells,
    members,
    sql,
    shared,
    settings,
    source: router ?? FACT_TABLES,
    onRepeatedKey: (hierarchy) => listeners.onRepeatedKey(hierarchy),
  });
  const hasReaders = model.measures.some((measure) => measure.reader !== undefined);
  const cells = hasReaders ? new ReadCells({ inner: stored, model, rows, settings, signal: sql.signal }) : stored;
  const source: DataSource = {
    members,
    unrestrictedMembers: members,
    cells,
    ...(rows && { lacksMembers: true, accessTo: () => 'visible' }),
    async load(): Promise<void> {
      loan.hasLoaded = true;
      // Facts take longest, so their statements are the first to get a connection.
      await Promise.all([cells.load(), members.load()]);
    },
  };
  const pause = (): Promise<void> => setImmediate();
  const { verdicts } = cache.cells;
  return {
    model,
    cube: model.cube,
    source,
    lookup: members,
    verdicts,
    warnings,
    listeners,
    keeperOf: (key) => queries?.keeperOf(key + (rows?.key ?? ''), cache),
    sql,
    age,
    functions,
    cellFormatters,
    settings,
    signal,
    memory,
    pause,
  };
}

export async function underRoles(open: OpenCube, roles: readonly CubeRules[]): Promise<OpenCube> {
  const access = await resolveAccess(roles, open, open.settings.ignoreInvalidMembers);
  if (access === undefined) return open;
  // That a key repeats is a fact about rows, so it is told only of a hierarchy that the role sees whole.
  const { onRepeatedKey } = open.listeners;
  open.listeners.onRepeatedKey = (hierarchy) => {
    if (access.of(hierarchy) === 'all') onRepeatedKey(hierarchy);
  };
  const restricted = await RestrictedSource.around(open.source, access, open.model);
  return Object.assign({}, open, { source: restricted, restricted });
}
