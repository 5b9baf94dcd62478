/**
 * DuckDB has none of the source's collations. So the source sorts the distinct texts of each column that orders a
 * level, and unless they come in the order of their code points, each row gets its text's place in that list:
 *
 *     apple 0, Élan 1, Zebra 2
 */
import type { ColumnBatch } from '@cubewright/dialects';
import type { Workspace } from '@cubewright/dialects/internal';
import { Stage } from './stage.ts';

/** Takes for equal all that some usual collation does. */
const LOOSEST = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true });

/** A table whose `texts_0` are the texts, in the order of its `rowid`. */
export interface RankTable {
  readonly name: string;
  /** Whether the source may take two of them for equal. */
  readonly mayTie: boolean;
}

export async function readRanks(
  duckdb: Workspace,
  name: string,
  batches: AsyncIterable<ColumnBatch>,
): Promise<'binary' | RankTable> {
  let previous: string | undefined;
  let isBinary = true;
  async function* watched(): AsyncGenerator<ColumnBatch> {
    for await (const batch of batches) {
      for (const text of batch.columns[0]!.values) {
        if (typeof text !== 'string') continue;
        isBinary &&= previous === undefined || precedes(previous, text);
        previous = text;
      }
      yield batch;
    }
  }
  await new Stage(duckdb, name, [{ type: 'text' }]).fill(watched());
  if (!isBinary) return { name, mayTie: await hasLookalikes(duckdb, name) };
  await duckdb.execute(`drop table ${name}`);
  return 'binary';
}

async function hasLookalikes(duckdb: Workspace, name: string): Promise<boolean> {
  const columns = [{ expression: { kind: 'column', name: 'texts_0' } }] as const;
  let previous: string | undefined;
  for await (const batch of duckdb.streamColumns!({ from: { kind: 'table', name, alias: name }, columns })) {
    for (const text of batch.columns[0]!.values) {
      if (typeof text !== 'string') continue;
      if (previous !== undefined && LOOSEST.compare(previous, text) === 0) return true;
      previous = text;
    }
  }
  return false;
}

/** By code point. JavaScript compares the halves of a surrogate pair, which lie below some other characters. */
function precedes(a: string, b: string): boolean {
  return /[\ud800-\udfff]/.test(a + b) ? Buffer.compare(Buffer.from(a), Buffer.from(b)) < 0 : a < b;
}
