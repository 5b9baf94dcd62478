import type { Database, Relation, TableInfo } from '@cubewright/dialects';
import { isStatementError } from '../../cells/planning/assumptions.ts';
import type { PlainCube } from '../../cubes/plain-cube.ts';
import { findNamed } from '../../model/find-named.ts';
import type { AggregateSettings } from '../../settings/aggregate-settings.ts';
import type { SqlSession } from '../../sql/sql-session.ts';
import type { AggregateTableInfo } from '../aggregate-control.ts';
import { countRows, firstNumber } from '../counting.ts';
import { Summary } from '../summary.ts';
import { Unfit } from '../unfit.ts';
import { type Candidate, Candidates, factTableOf } from './candidates.ts';
import { selects } from './declared.ts';
import { loadRules } from './rules-file.ts';

/** A table that looks like an aggregate of a cube's facts, and that the cube can never read. */
interface Refusal {
  readonly table: string;
  readonly origin: AggregateTableInfo['origin'];
  readonly reason: string;
}

export interface Recognized {
  /** The cheapest to read first. */
  readonly summaries: readonly Summary[];
  readonly refusals: readonly Refusal[];
}

export interface RecognitionOptions {
  readonly cubes: readonly PlainCube[];
  readonly database: Database;
  readonly sql: SqlSession;
  readonly settings: AggregateSettings;
}

/** Finds the aggregate tables of a cube, in the database schema of its fact table. */
export async function recognize(cube: PlainCube, options: RecognitionOptions): Promise<Recognized> {
  const { cubes, database, sql, settings } = options;
  const candidates = new Candidates(cube, cubes, settings.readAggregates ? await loadRules(settings) : undefined);
  const facts = factTableOf(cube);
  const tables = await database.tables({ schema: facts?.schema, signal: sql.signal });

  const outcomes = await Promise.all(
    tables.map(async (table) => {
      const candidate = table.name === facts?.name ? undefined : candidates.named(table.name);
      return candidate && examine(table, candidate, cube, options);
    }),
  );
  const missing = candidates.declarations.flatMap(({ declared, owner }): Refusal[] =>
    owner === cube && declared.name !== undefined && !tables.some(({ name }) => selects(declared, name))
      ? [{ table: declared.name, origin: 'declared', reason: 'There is no such table.' }]
      : [],
  );

  const cost = (summary: Summary): number => (settings.chooseAggregatesByVolume ? summary.volume : summary.rows);
  return {
    summaries: outcomes
      .filter((each) => each instanceof Summary)
      .sort((a, b) => cost(a) - cost(b) || a.volume - b.volume),
    refusals: [
      ...outcomes.flatMap((each) => (each === undefined || each instanceof Summary ? [] : [each])),
      ...missing,
    ],
  };
}

async function examine(
  { name, estimatedRows }: TableInfo,
  { origin, declared, match }: Candidate,
  cube: PlainCube,
  { database, sql }: RecognitionOptions,
): Promise<Summary | Refusal | undefined> {
  const table = { schema: factTableOf(cube)?.schema, name };
  const relation: Relation = { kind: 'table', ...table, alias: name };
  try {
    const columns = await database.columns(relation, { signal: sql.signal });
    const holdings = match(columns);
    if (holdings === undefined) return undefined;
    if (!holdings.some(({ kind }) => kind === 'factCount')) throw new Unfit('It has no column for the fact count.');

    const known = [...holdings.map(({ column }) => column), ...(declared?.ignoredColumns ?? [])].map((each) =>
      each.toLowerCase(),
    );
    const unknownColumns = columns.map((column) => column.name).filter((each) => !known.includes(each.toLowerCase()));
    const stated = declared?.approxRowCount;
    const rows = stated || estimatedRows || firstNumber(await sql.query(countRows({ from: relation }), 'aggregates'))!;
    // The rules know a column of the facts by its name.
    const copies = declared?.foreignKeys ?? unknownColumns.map((column) => ({ factColumn: column, column }));
    const factColumns = new Map(
      copies.flatMap(({ factColumn, column }) => {
        const held = findNamed(columns, column);
        return held ? [[factColumn.toLowerCase(), held.name] as const] : [];
      }),
    );
    return new Summary({ table, origin, facts: cube.facts[0], holdings, unknownColumns, rows, factColumns });
  } catch (error) {
    if (error instanceof Unfit) return { table: name, origin, reason: error.reason };
    if (isStatementError(error)) return { table: name, origin, reason: (error as Error).message };
    throw error;
  }
}
