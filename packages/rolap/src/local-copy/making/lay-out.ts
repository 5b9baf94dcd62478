/** Writes the rows that were staged, and those that are kept, as one table of the new file, in the narrowest types. */
import type { Workspace } from '@cubewright/dialects/internal';
import { type CopiedColumn, type CopiedTable, type LeftOut, MANIFEST_TABLE } from '../contents/manifest.ts';
import { describeColumn } from '../contents/needs.ts';
import { CATALOG } from '../reading/copy-reader.ts';
import type { Kept } from './append.ts';
import type { RankTable } from './ranks.ts';
import type { Stage } from './stage.ts';
import type { SurveyedTable } from './survey.ts';
import { storageOf } from './tally.ts';

/** The name under which the copy before is attached. */
export const PREVIOUS_CATALOG = 'previous_copy';

/** All that the source gave for a table. */
export interface ReadTable extends SurveyedTable {
  /** Absent if it gives none of the columns. */
  readonly stage: Stage | undefined;
  readonly kept: Kept | undefined;
  /** By the key of a column. */
  readonly ranks: ReadonlyMap<string, 'binary' | RankTable>;
}

/** Gives out names that differ in more than case, as DuckDB's must. */
export class Names {
  private readonly taken = new Set(['rowid', MANIFEST_TABLE]);

  like(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.taken.has(name.toLowerCase()); number++) name = `${wanted}_${number}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}

export async function layOut(
  read: ReadTable,
  name: string,
  duckdb: Workspace,
  signal: AbortSignal,
): Promise<CopiedTable> {
  const { need, stage, kept } = read;
  const quote = duckdb.dialect.quoteIdentifier;
  const names = new Names();
  const columns: Record<string, CopiedColumn | LeftOut> = {};
  for (const [key, problem] of read.refused) columns[key] = { problem };

  // The first column keeps a table from having none.
  const [staged, old, selected, joins] = [['0 as rowid'], ['0'], [] as string[], [] as string[]];
  const sortKeys = new Map<string, string>();
  for (const [index, { key, expression, type, unmatched }] of read.columns.entries()) {
    const { tally, padded, isSingle = false } = stage!.columns[index]!;
    const storage = storageOf(type, tally, isSingle);
    if (storage === undefined) {
      const label = describeColumn(need.label, expression);
      columns[key] = { problem: `No type of DuckDB holds all the values of ${label} exactly.` };
      continue;
    }
    const own = names.like(expression.kind === 'column' ? expression.name : 'sql');
    staged.push(`${stage!.sqlOf(index, storage)} as ${quote(own)}`);
    if (kept) old.push(`cast(${quote((kept.table.columns[key] as CopiedColumn).name)} as ${storage.typeName})`);
    selected.push(`copied.${quote(own)}`);
    sortKeys.set(key, selected.at(-1)!);

    const ranks = storage.kind === 'text' ? read.ranks.get(key) : undefined;
    let order: CopiedColumn['order'] = ranks === 'binary' ? ranks : undefined;
    if (typeof ranks === 'object') {
      order = { ranks: names.like(`${own}_rank`), mayTie: ranks.mayTie };
      const distinct = `select texts_0, cast(min(rowid) as integer) as place from ${ranks.name} group by texts_0`;
      joins.push(`left join (${distinct}) as ${ranks.name} on ${ranks.name}.texts_0 = copied.${quote(own)}`);
      selected.push(`${ranks.name}.place as ${quote(order.ranks)}`);
    }
    const isOfItsKind = unmatched === null || (typeof unmatched === 'string') === (storage.kind === 'text');
    columns[key] = {
      name: own,
      type,
      padded,
      storage: storage.kind,
      order,
      tally,
      unmatched: isOfItsKind ? unmatched : undefined,
    };
  }

  if (stage !== undefined) {
    const parts = [`select ${staged.join(', ')} from ${stage.name}`];
    if (kept) {
      const [before, growing] = [`${PREVIOUS_CATALOG}.${quote(kept.table.name)}`, quote(kept.growing)];
      parts.push(`select ${old.join(', ')} from ${before} where ${growing} < (select max(${growing}) from ${before})`);
    }
    // Sorted by time, the facts of other periods lie in blocks that DuckDB need not read.
    const sorted = need.sortedBy.flatMap((key) => sortKeys.get(key) ?? []);
    const clauses = [
      `create table ${CATALOG}.${quote(name)} as select ${selected.join(', ') || 'true as present'}`,
      `from (${parts.join(' union all ')}) as copied`,
      ...joins,
      sorted.length > 0 ? `order by ${sorted.join(', ')}` : '',
    ];
    await duckdb.execute(clauses.join(' '), { signal });
    await duckdb.execute(`drop table ${stage.name}`);
  }
  const { relation, alias, filter, label } = need;
  const rowsRead = stage?.rowCount ?? 0;
  return { relation, alias, filter, name, label, rowCount: rowsRead + (kept?.rowCount ?? 0), rowsRead, columns };
}
