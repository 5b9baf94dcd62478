import { COMBINATIONS, type Combination } from '@cubewright/calc/internal';
import type { Expression, Reader, Select, SqlValue } from '@cubewright/dialects';
import type { Holding, Summary } from '../aggregates/summary.ts';
import { COUNT_ROWS } from '../cells/sql/predicates.ts';
import type { FromClause } from '../star/star.ts';
import { distinctColumns, groupFacts, isGrouped } from './design.ts';

const MAX_EXAMPLES = 5;
/** Sums of floating-point numbers depend on their order. */
const TOLERANCE = 1e-9;

export interface Differences {
  /** The combinations of keys in the table or in the facts, and at how many of them the two differ. */
  readonly groupCount: number;
  readonly differenceCount: number;
  /** The first few differences, in words. */
  readonly examples: readonly string[];
}

/** Compares a table with the facts in `from`. */
export async function compare(
  summary: Summary,
  from: FromClause,
  reader: Reader,
  signal: AbortSignal,
): Promise<Differences> {
  const keys = distinctColumns([
    ...Array.from(summary.keys, ([source, { name }]): Holding => ({ kind: 'key', source, column: name })),
    ...summary.options.holdings.filter(({ kind }) => kind === 'marker'),
  ]);
  const parts = distinctColumns(summary.options.holdings.filter((holding) => !isGrouped(holding)));
  const keyOf = (row: readonly SqlValue[]): string =>
    keys.map(({ column }, index) => `${column} = ${textOf(row[index]!)}`).join(', ');
  const rowsOf = async function* (select: Select): AsyncGenerator<SqlValue[][]> {
    const count = keys.length + parts.findIndex(({ kind }) => kind === 'factCount');
    // With no keys there is a row even for no facts.
    for await (const { rows } of reader.stream(select, { signal })) {
      yield rows.filter((row) => keys.length > 0 || Number(row[count]) > 0);
    }
  };

  const held = new Map<string, SqlValue[]>();
  for await (const rows of rowsOf(regrouped(summary, keys, parts))) {
    for (const row of rows) held.set(keyOf(row), row.slice(keys.length));
  }

  const result = { groupCount: held.size, differenceCount: 0, examples: [] as string[] };
  const differ = (key: string, how: string): void => {
    if (++result.differenceCount <= MAX_EXAMPLES) result.examples.push(`${key || 'The total'}: ${how}.`);
  };
  for await (const rows of rowsOf(groupFacts(from, [...keys, ...parts]))) {
    for (const row of rows) {
      const key = keyOf(row);
      const stored = held.get(key);
      if (!held.delete(key)) result.groupCount++;
      const how = stored ? difference(parts, stored, row.slice(keys.length)) : 'the table has no such row';
      if (how !== undefined) differ(key, how);
    }
  }
  for (const key of held.keys()) differ(key, 'there are no such facts');
  return result;
}

/** The table by the keys that the cube knows, with its number of rows in each group last. */
function regrouped({ relation }: Summary, keys: readonly Holding[], parts: readonly Holding[]): Select {
  const column = (holding: Holding): Expression => ({ kind: 'column', table: relation.alias, name: holding.column });
  const rolledUp = (part: Holding): Expression => {
    // What does not combine is compared only in groups of one row, whose greatest value is that row's.
    return { kind: 'aggregate', function: combinationIn(part) ?? 'max', argument: column(part) };
  };
  const groupBy = keys.map(column);
  return {
    from: relation,
    columns: [...groupBy, ...parts.map(rolledUp), COUNT_ROWS].map((expression) => ({ expression })),
    groupBy,
  };
}

function combinationIn(holding: Holding): Combination | undefined {
  return COMBINATIONS[holding.kind === 'part' ? holding.aggregator : 'count'];
}

function difference(
  parts: readonly Holding[],
  stored: readonly SqlValue[],
  expected: readonly SqlValue[],
): string | undefined {
  const isOneRow = Number(stored.at(-1)) === 1;
  const index = parts.findIndex((part, at) => {
    const addsUp = combinationIn(part) !== undefined;
    return (addsUp || isOneRow) && !isSameValue(stored[at]!, expected[at]!);
  });
  if (index < 0) return undefined;
  return `${parts[index]!.column} is ${textOf(stored[index]!)}, and the facts give ${textOf(expected[index]!)}`;
}

function isSameValue(a: SqlValue, b: SqlValue): boolean {
  if (textOf(a) === textOf(b)) return true;
  if (a === null || b === null || a instanceof Date || b instanceof Date) return false;
  return Math.abs(Number(a) - Number(b)) <= TOLERANCE * Math.max(1, Math.abs(Number(b)));
}

/** Equal for a key that is stored as a number and as its digits, and never for two different keys. */
function textOf(value: SqlValue): string {
  if (value === null) return 'NULL';
  const text = value instanceof Date ? value.toISOString() : String(value);
  return /^-?[\d.]+$/.test(text) ? text : JSON.stringify(text);
}
