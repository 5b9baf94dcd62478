import type { Combination } from '@cubewright/calc/internal';
import type { CellColumn } from '../segments/segment.ts';

/** Pairs that say where values go: the one at `from[i]` into the one at `to[i]`. */
export interface Flow {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  /** For sums: what each is multiplied by on the way. With 0 it is left out. */
  readonly signs?: ArrayLike<number> | undefined;
}

export interface RowFlow extends Flow {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** How the rows of a block make the cells of a segment. */
export interface Routing {
  readonly cellCount: number;
  /** From rows into cells. */
  readonly rows: RowFlow;
  /** Then, in order, from cells into the cells of their parents in a parent-child level. */
  readonly folds: readonly Flow[];
}

type Numbers = Pick<CellColumn, 'numbers' | 'nulls'>;

/** Combines the values of rows into cells. NULL is left out, and a cell that gets nothing else is NULL. */
export function combine(source: Numbers, how: Combination, { cellCount, rows, folds }: Routing): Numbers {
  const cells = { numbers: new Float64Array(cellCount), nulls: new Uint8Array(cellCount).fill(1) };
  const pour = (from: Numbers, flow: Flow): void =>
    how === 'sum' ? add(from, cells, flow) : keepExtreme(from, cells, flow, how === 'min' ? -1 : 1);
  pour(source, rows);
  for (const fold of folds) pour(cells, fold);
  return cells;
}

/** A routing without folds. */
export function direct(rows: RowFlow, cellCount: number): Routing {
  return { cellCount, rows, folds: [] };
}

/** Each row, paired with every cell that it reaches. For what cannot be passed up from a cell to its parent. */
export function unfolded({ cellCount, rows, folds }: Routing): RowFlow {
  if (folds.length === 0) return rows;
  const from = Array.from(rows.from);
  const to = Array.from(rows.to);
  const signs = from.map((_, pair) => rows.signs?.[pair] ?? 1);
  const pairsOf = Array.from({ length: cellCount }, (): number[] => []);
  for (const [pair, cell] of to.entries()) pairsOf[cell]!.push(pair);

  for (const fold of folds) {
    for (let step = 0; step < fold.from.length; step++) {
      const parent = fold.to[step]!;
      for (const pair of pairsOf[fold.from[step]!]!) {
        pairsOf[parent]!.push(from.length);
        from.push(from[pair]!);
        to.push(parent);
        signs.push(signs[pair]! * (fold.signs?.[step] ?? 1));
      }
    }
  }
  return { from: Int32Array.from(from), to: Int32Array.from(to), signs };
}

/** Keeps what each addition rounds off and adds it back, so that the order of the rows does not show in a sum. */
function add(source: Numbers, { numbers, nulls }: Numbers, { from, to, signs }: Flow): void {
  const lost = new Float64Array(numbers.length);
  const isFold = source.numbers === numbers;
  for (let index = 0; index < from.length; index++) {
    const row = from[index]!;
    const sign = signs === undefined ? 1 : signs[index]!;
    if (source.nulls[row] === 1 || sign === 0) continue;
    const cell = to[index]!;
    const before = numbers[cell]!;
    const value = sign * source.numbers[row]!;
    const sum = before + value;
    lost[cell]! += Math.abs(before) >= Math.abs(value) ? before - sum + value : value - sum + before;
    if (isFold) lost[cell]! += sign * lost[row]!;
    numbers[cell] = sum;
    nulls[cell] = 0;
  }
  for (let cell = 0; cell < numbers.length; cell++) {
    if (Number.isFinite(lost[cell])) numbers[cell]! += lost[cell]!;
  }
}

function keepExtreme(source: Numbers, { numbers, nulls }: Numbers, { from, to }: Flow, direction: 1 | -1): void {
  for (let index = 0; index < from.length; index++) {
    const row = from[index]!;
    if (source.nulls[row] === 1) continue;
    const cell = to[index]!;
    const value = source.numbers[row]!;
    if (nulls[cell] === 1 || direction * value > direction * numbers[cell]!) numbers[cell] = value;
    nulls[cell] = 0;
  }
}
