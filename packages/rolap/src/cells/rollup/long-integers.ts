import type { Combination } from '@cubewright/calc/internal';
import type { CellColumn } from '../segments/segment.ts';
import type { Flow, Routing } from './combine.ts';
import type { PartColumn } from './part-column.ts';

/** Null stands for a value that is not known to be an integer, and undefined for no value. */
type Integer = bigint | null | undefined;

const COMBINE: Record<Combination, (left: bigint, right: bigint) => bigint> = {
  sum: (left, right) => left + right,
  min: (left, right) => (left - right < 0n ? left : right),
  max: (left, right) => (left - right > 0n ? left : right),
};

const isLong = (number: number): boolean => Math.abs(number) > Number.MAX_SAFE_INTEGER;

/** Combines the rows again as bigints if a row or a cell is past 2^53, and mends the cells that doubles have rounded. */
export function withLongIntegers(cells: CellColumn, rows: PartColumn, how: Combination, routing: Routing): CellColumn {
  const { numbers } = cells;
  if (rows.type === 'float' || rows.labels || !(rows.exact || numbers.some(isLong))) return cells;

  const integers = new Array<Integer>(numbers.length);
  const pour = (integerAt: (row: number) => Integer, { from, to, signs }: Flow): void => {
    for (let index = 0; index < from.length; index++) {
      const [before, own, sign] = [integers[to[index]!], integerAt(from[index]!), signs?.[index] ?? 1];
      if (own === undefined || before === null || sign === 0) continue;
      const value = own && BigInt(sign) * own;
      integers[to[index]!] = before === undefined || value === null ? value : COMBINE[how](before, value);
    }
  };
  pour((row) => integerOf(rows, row), routing.rows);
  for (const fold of routing.folds) pour((cell) => integers[cell], fold);

  const exact = Array.from(integers, (integer, cell) => {
    if (typeof integer !== 'bigint') return undefined;
    numbers[cell] = Number(integer);
    return isLong(numbers[cell]) ? integer : undefined;
  });
  return { ...cells, exact };
}

function integerOf({ numbers, nulls, exact }: PartColumn, row: number): Integer {
  if (nulls[row] === 1) return undefined;
  return exact?.[row] ?? (Number.isSafeInteger(numbers[row]) ? BigInt(numbers[row]!) : null);
}
