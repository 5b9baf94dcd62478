// Cells know what to ask of the facts, and not who answers. A source is handed each fact statement, both as a grouping
// and as SQL, and gives its rows. The plain source sends the SQL; the router of aggregate tables may write the grouping
// over a smaller table instead.

import type { Result, Select } from '@cubewright/dialects';
import type { SqlSession } from '../sql/sql-session.ts';
import type { Star, StarColumn } from '../star/star.ts';
import type { FactStatement } from './sql/fact-statement.ts';
import type { Grouping } from './sql/grouping.ts';

export interface FactSource {
  /** The rows that the statement's SQL gives on the facts, in any order. */
  read(statement: FactStatement, sql: SqlSession): Promise<Result>;
  /** Absent where there are only the facts. */
  readonly summaries?: Summaries | undefined;
}

/** What planning may know of a source's tables of grouped facts. It changes which statements are made, never a cell. */
export interface Summaries {
  /** Must end before anything else is asked of the source about these stars. */
  prepare(stars: readonly Star[], sql: SqlSession): Promise<void>;
  hasAny(star: Star): boolean;
  /** Whether one of them is grouped by a column. */
  haveKey(star: Star, column: StarColumn): boolean;
  /** The name of the table that a grouping will be read from, unless its data turns out not to fit. */
  likelyTable(grouping: Grouping): string | undefined;
  /** As `FactSource.read`, but undefined if only the facts can give the rows. */
  tryRead(grouping: Grouping, sql: SqlSession): Promise<Result | undefined>;
}

export const FACT_TABLES: FactSource = {
  read: ({ select, staged = select }, sql) => sql.query(staged, 'cells'),
};

/** Gives the rows of a fact statement from a cache that engines share, or else from `read`. */
export type SharedRows = (select: Select, read: () => Promise<Result>) => Promise<Result>;
