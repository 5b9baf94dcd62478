/**
 * Numbers join alike in every database. Other keys may not: to the source, `paris` may find `PARIS`, `'07'` the number
 * 7, and a date its midnight. Such a join is counted in the source and in the copy, and must give as many rows.
 */
import { type Database, type Reader, valueAt } from '@cubewright/dialects';
import { allOf } from '../../cells/sql/predicates.ts';
import { NotInCopy } from '../../sql/not-in-copy.ts';
import { refusalOf } from '../../sql/refused-sql.ts';
import type { StarColumn } from '../../star/star.ts';
import { columnKey, findTable } from '../contents/manifest.ts';
import { isCopyable, type JoinNeed, tableIdentityOf } from '../contents/needs.ts';
import { NEVER, type SurveyedTable } from './survey.ts';

/** The joins to count. One that the source refuses, or that has a column which it will not give, is left out. */
export async function doubtfulJoins(
  joins: readonly JoinNeed[],
  surveyed: readonly SurveyedTable[],
  { database, signal }: { readonly database: Database; readonly signal: AbortSignal },
): Promise<{ readonly toCount: JoinNeed[]; readonly refused: Map<JoinNeed, string> }> {
  const tables = surveyed.map((table) => ({ ...table.need, surveyed: table }));
  const isPlain = ({ expression, tables: [own] }: StarColumn): boolean => {
    const identity = own && tableIdentityOf(own);
    if (identity === undefined || !isCopyable(expression)) return false;
    const table = findTable(tables, identity, identity.filter === undefined ? [] : [identity.filter]);
    const type = table?.surveyed.columns.find(({ key }) => key === columnKey(expression))?.type;
    return type === 'integer' || type === 'decimal';
  };

  const toCount: JoinNeed[] = [];
  const refused = new Map<JoinNeed, string>();
  for (const join of joins.filter(({ columns }) => !columns.every(isPlain))) {
    const refusal = await refusalOf(
      database.query({ ...join.count, where: allOf([NEVER, join.count.where]) }, { signal }),
    );
    if (refusal === undefined) toCount.push(join);
    else refused.set(join, `The source refuses the join of ${join.label}: ${refusal.message}`);
  }
  return { toCount, refused };
}

export async function countJoin({ count }: JoinNeed, reader: Reader, signal: AbortSignal): Promise<number> {
  return Number(valueAt((await reader.query(count, { signal })).columns[0]!, 0));
}

/** Why a join cannot be made in the copy, or null if it can. */
export async function joinProblem(
  join: JoinNeed,
  wanted: number,
  copy: Reader,
  signal: AbortSignal,
): Promise<string | null> {
  try {
    if ((await countJoin(join, copy, signal)) === wanted) return null;
    return `The source joins keys of ${join.label} that differ, as in case or in trailing spaces.`;
  } catch (error) {
    if (!(error instanceof NotInCopy)) throw error;
    // Without a column of the join, each statement that needs it goes to the source, and the others need not.
    return error.cause === undefined ? null : `The join of ${join.label} cannot be made. ${error.message}`;
  }
}
