import type { Combination } from '@cubewright/calc/internal';
import type { CellColumn } from '../segments/segment.ts';

/** Pairs that say where values go: the one at `from[i]` into the one at `to[i]`. */
export interface Flow {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
}

/** How the rows of a block make the cells of a segment. */
export interface Routing {
  readonly cellCount: number;
  /** From rows into cells. */
  readonly rows: Flow;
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

/** Keeps what each addition rounds off and adds it back, so that the order of the rows does not show in a sum. */
function add(source: Numbers, { numbers, nulls }: Numbers, { from, to }: Flow): void {
  const lost = new Float64Array(numbers.length);
  const isFold = source.numbers === numbers;
  for (let index = 0; index < from.length; index++) {
    const row = from[index]!;
    if (source.nulls[row] === 1) continue;
    const cell = to[index]!;
    const before = numbers[cell]!;
    const value = source.numbers[row]!;
    const sum = before + value;
    lost[cell]! += Math.abs(before) >= Math.abs(value) ? before - sum + value : value - sum + before;
    if (isFold) lost[cell]! += lost[row]!;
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
