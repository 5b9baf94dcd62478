import { nearestNames } from '@cubewright/mdx-parser';
import type { Summary } from '../aggregates/summary.ts';
import { keyColumn } from '../cells/sql/joins.ts';
import { EngineError } from '../errors.ts';
import type { FromClause } from '../star/star.ts';
import { compare, type Differences } from './compare.ts';
import { builtRows, joinedTables } from './design.ts';
import { type AggregateToolOptions, inWorkshop, type Workshop } from './workshop.ts';

export interface VerifyOptions extends AggregateToolOptions {
  /** The default is every table that a cube can read. */
  readonly tables?: readonly string[] | undefined;
  /** Hears of each table as it is done. */
  readonly onProgress?: ((verdict: Verification) => void) | undefined;
}

export interface Verification extends Differences {
  readonly cube: string;
  readonly table: string;
}

/** Computes each aggregate table afresh from the facts, and compares the two. It holds one table in memory at a time. */
export function verifyAggregates(options: VerifyOptions): Promise<Verification[]> {
  return inWorkshop(options, { readAggregates: true }, async (workshop) => {
    const verdicts: Verification[] = [];
    for (const summary of await summariesToVerify(options.tables, workshop)) {
      const verdict = { cube: summary.facts.name, table: summary.name, ...(await verify(summary, workshop)) };
      verdicts.push(verdict);
      options.onProgress?.(verdict);
    }
    return verdicts;
  });
}

/** A table is compared again for a second cube only if that reads columns that the first does not. */
async function summariesToVerify(
  names: readonly string[] | undefined,
  { aggregates, sql }: Workshop,
): Promise<Summary[]> {
  const found = await Promise.all(aggregates.cubes.map(({ facts }) => aggregates.recognize(facts[0].star, sql)));
  const all = found.flatMap(({ summaries }) => summaries);
  const isNamed = (table: string, name: string): boolean => table.toLowerCase() === name.toLowerCase();
  for (const name of names ?? []) {
    if (all.some((summary) => isNamed(summary.name, name))) continue;
    const refusal = found.flatMap(({ refusals }) => refusals).find(({ table }) => isNamed(table, name));
    const message = `No cube can read an aggregate table "${name}". ${refusal?.reason ?? ''}`.trimEnd();
    throw new EngineError({
      code: 'CONFIG_UNKNOWN_TABLE',
      message,
      suggestions: nearestNames(
        name,
        all.map((each) => each.name),
      ),
    });
  }

  const columnsOf = (summary: Summary): string[] => summary.options.holdings.map(({ column }) => column);
  const covers = (a: Summary, b: Summary): boolean =>
    a.name === b.name && columnsOf(b).every((column) => columnsOf(a).includes(column));
  return all
    .filter((summary) => names?.some((name) => isNamed(summary.name, name)) ?? true)
    .filter(
      (summary, index, wanted) =>
        !wanted.some((other, at) => covers(other, summary) && (at < index || !covers(summary, other))),
    );
}

async function verify(summary: Summary, { database, sql: { signal } }: Workshop): Promise<Differences> {
  const snapshot = database.dialect.beginSnapshot.length > 0 ? await database.snapshot({ signal }) : undefined;
  try {
    let least: Differences | undefined;
    for (const from of waysToMake(summary)) {
      const differences = await compare(summary, from, snapshot ?? database, signal);
      if (least === undefined || differences.differenceCount < least.differenceCount) least = differences;
      if (least.differenceCount === 0) break;
    }
    return least!;
  } finally {
    await snapshot?.close();
  }
}

/** A level that equals a foreign key may have been read with or without the join, and the engine allows for both. */
function waysToMake(summary: Summary): FromClause[] {
  if (summary.isBuilt) return [builtRows(summary)];
  const { star } = summary.facts;
  const keys = [...summary.keys.keys()];
  const joined = star.from([...summary.joined].flatMap(keyColumn));
  return joinedTables(keys).length < summary.joined.size ? [joined, star.from(keys)] : [joined];
}
