/** Makes a copy's file: surveys the source, streams it from one snapshot, and lays each table out as it comes. */
import type { ColumnBatch, Database, Reader, Select } from '@cubewright/dialects';
import type { Workspace } from '@cubewright/dialects/internal';
import { allOf } from '../../cells/sql/predicates.ts';
import { EngineError } from '../../errors.ts';
import {
  type CopiedColumn,
  type CopiedTable,
  FORMAT_VERSION,
  isLeftOut,
  MANIFEST_TABLE,
  type Manifest,
} from '../contents/manifest.ts';
import { type JoinNeed, type Needs, rowsOfNeed, type TableNeed } from '../contents/needs.ts';
import type { CopyProgress } from '../local-copy.ts';
import { CATALOG, copyReader } from '../reading/copy-reader.ts';
import { attach, type Edition } from '../reading/edition.ts';
import { checkGrowing, findKept } from './append.ts';
import { countJoin, doubtfulJoins, joinProblem } from './joins.ts';
import { layOut, Names, PREVIOUS_CATALOG, type ReadTable } from './lay-out.ts';
import { type RankTable, readRanks } from './ranks.ts';
import { Stage } from './stage.ts';
import { inOrder, type SurveyedTable, survey } from './survey.ts';

export interface MakeOptions {
  readonly database: Database;
  readonly needs: Needs;
  readonly duckdb: Workspace;
  /** Of the file to make. */
  readonly path: string;
  readonly previous: { readonly edition: Edition; readonly path: string } | undefined;
  readonly signal: AbortSignal;
  /** The column that a table grows by, if the user names one. */
  growingOf(table: TableNeed): string | undefined;
  /** Whether the rows that a table had may have changed. */
  isAltered(table: TableNeed): boolean;
  /** Called last before the source is read. It gives the rest of the manifest. */
  describe(): Promise<Pick<Manifest, 'source' | 'catalog' | 'probed'>>;
  readonly onProgress: ((progress: CopyProgress) => void) | undefined;
}

export async function makeCopy(options: MakeOptions): Promise<void> {
  const { database, needs, duckdb, signal } = options;
  const start = Date.now();
  const surveyed: SurveyedTable[] = [];
  for (const need of needs.tables()) surveyed.push(checked(await survey(need, database, signal), options));
  const { toCount, refused } = await doubtfulJoins(needs.joins, surveyed, options);

  await attach(duckdb, options.path, CATALOG, 'write');
  const described = await options.describe();
  const readAt = Date.now();
  const { tables, counts } = await copyTables(surveyed, toCount, options);

  const copy = copyReader(duckdb, tables, database.dialect);
  const joins: Record<string, string | null> = {};
  for (const join of needs.joins) {
    const count = counts.get(join);
    joins[join.key] = count === undefined ? (refused.get(join) ?? null) : await joinProblem(join, count, copy, signal);
  }

  const manifest: Manifest = { ...described, readAt, milliseconds: Date.now() - start, tables, joins };
  await duckdb.execute(`create table ${CATALOG}.${MANIFEST_TABLE} (version integer, manifest varchar)`);
  const parameters = [FORMAT_VERSION, JSON.stringify(manifest)];
  await duckdb.execute(`insert into ${CATALOG}.${MANIFEST_TABLE} values ($1, $2)`, { parameters });
  // Closing the file would do this too, but might not say if it failed.
  await duckdb.execute(`checkpoint ${CATALOG}`, { signal });
  await duckdb.execute(`detach ${CATALOG}`);
}

/** A table that is missing for a moment, as in a nightly load, must not replace a copy that has it. */
function checked(table: SurveyedTable, { previous, growingOf }: MakeOptions): SurveyedTable {
  const before = previous?.edition.manifest.tables.filter(({ relation }) => relation === table.need.relation) ?? [];
  for (const [key, problem] of table.refused) {
    if (before.some(({ columns }) => columns[key] && !isLeftOut(columns[key]))) {
      throw new EngineError({ code: 'CONFIG_LOCAL_COPY', message: problem });
    }
  }
  const growing = growingOf(table.need);
  if (growing !== undefined) checkGrowing(table, growing);
  return table;
}

/** DuckDB lays one table out while the source gives the next. The snapshot is held only while that is read. */
async function copyTables(
  surveyed: readonly SurveyedTable[],
  joins: readonly JoinNeed[],
  options: MakeOptions,
): Promise<{ tables: CopiedTable[]; counts: Map<JoinNeed, number> }> {
  const { database, duckdb, previous } = options;
  const failure = new AbortController();
  const signal = AbortSignal.any([options.signal, failure.signal]);
  const fail = (error: unknown): void => failure.abort(error);
  const names = new Names();
  const tables: CopiedTable[] = [];
  const counts = new Map<JoinNeed, number>();
  if (previous && surveyed.some(({ need }) => options.growingOf(need))) {
    await attach(duckdb, previous.path, PREVIOUS_CATALOG, 'read');
  }

  let layingOut = Promise.resolve();
  const snapshot = database.dialect.beginSnapshot.length > 0 ? await database.snapshot({ signal }) : undefined;
  try {
    const source = snapshot ?? database;
    for (const [index, table] of surveyed.entries()) {
      const place = { table: table.need.label, tableNumber: index + 1, tableCount: surveyed.length };
      const onRows = (rowCount: number): void => options.onProgress?.({ ...place, rowCount });
      onRows(0);
      const read = await readTable(table, { ...options, signal, source, name: `stage_${index}`, onRows });
      const layOutNext = async (): Promise<void> =>
        void tables.push(await layOut(read, names.like(place.table), duckdb, signal));
      layingOut = layingOut.then(layOutNext).catch(fail);
    }
    for (const join of joins) counts.set(join, await countJoin(join, source, signal));
  } catch (error) {
    fail(error);
  }
  await snapshot?.close();
  await layingOut;
  // The first failure is the cause of any other.
  signal.throwIfAborted();
  return { tables, counts };
}

async function readTable(
  table: SurveyedTable,
  options: MakeOptions & { readonly source: Reader; readonly name: string; onRows(rowCount: number): void },
): Promise<ReadTable> {
  const { duckdb, source, name, signal } = options;
  const { need, columns } = table;
  const ranks = new Map<string, 'binary' | RankTable>();
  if (columns.length === 0 && table.refused.size > 0) return { ...table, stage: undefined, kept: undefined, ranks };

  const growing = options.growingOf(need);
  const previous = options.isAltered(need) ? undefined : options.previous?.edition;
  const kept = growing && previous ? await findKept(table, growing, { previous, source, signal }) : undefined;

  const rows = rowsOfNeed(need);
  const stream = (select: Select): AsyncIterable<ColumnBatch> => source.streamColumns!(select, { signal });
  // Facts that are only counted have no column to read.
  const selected =
    columns.length > 0 ? columns : [{ key: '', type: 'integer', expression: { kind: 'sql', sql: '1' } } as const];
  const tallyBefore = (key: string): CopiedColumn['tally'] | undefined =>
    (kept?.table.columns[key] as CopiedColumn | undefined)?.tally;
  const stage = new Stage(
    duckdb,
    name,
    selected.map(({ key, type }) => ({ type, tally: tallyBefore(key) })),
  );
  const where = allOf([rows.where, kept?.rest]);
  await stage.fill(
    stream({ ...rows, where, columns: selected.map(({ expression }) => ({ expression })) }),
    options.onRows,
  );

  for (const [index, column] of columns.entries()) {
    if (!column.isRanked || stage.columns[index]!.tally.hasNumbers) continue;
    const sorted = stream({ ...rows, ...inOrder([column]), columns: [{ expression: column.expression }] });
    ranks.set(column.key, await readRanks(duckdb, `${name}_ranks_${index}`, sorted));
  }
  return { ...table, stage, kept, ranks };
}
