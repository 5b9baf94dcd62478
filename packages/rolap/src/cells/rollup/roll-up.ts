// A roll-up makes a segment of a block in memory: it keeps the rows in the request's ranges, groups them by the request's
// levels, and combines each part. Twelve months' sums and counts give four quarters' averages. On a parent-child level,
// each cell is then folded into its parent's.

import { type Combination, keyText, type Level } from '@cubewright/calc/internal';
import { take } from '../../members/integer-arrays.ts';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import type { Steps } from '../../sql/pacing.ts';
import type { MeasureBinding } from '../../star/binding.ts';
import { partsOf } from '../planning/parts.ts';
import type { SegmentRequest } from '../planning/segment-request.ts';
import { Range } from '../region/range.ts';
import { type Grouped, RowIndex } from '../segments/row-index.ts';
import { type CellColumn, Segment } from '../segments/segment.ts';
import type { Trees } from '../sql/member-conditions.ts';
import { type Block, NO_MEMBER } from './block.ts';
import { combine, type Flow, type Routing } from './combine.ts';
import { type Details, NO_DETAILS, signsUpTo } from './details.ts';
import { withLongIntegers } from './long-integers.ts';
import { requireOrder } from './orderless.ts';
import { cellsOverTime, isDated } from './over-time.ts';
import type { PartColumn } from './part-column.ts';
import { requireOneRowEach, statisticCells } from './statistics.ts';
import { foldTree } from './subtrees.ts';

/** The segment of a request, from a block that serves it. */
export function* rollUp(
  block: Block,
  request: SegmentRequest,
  space: CoordinateSpace,
  trees: Trees,
  details = NO_DETAILS,
): Steps<Segment> {
  const rows = selectRows(block, request, space, details);
  yield;
  const whole = request.layout.axes.map(({ level }) => block.coordinatesAt(level, space));
  const columns = rows.length === block.size ? whole : whole.map((column) => take(column, rows));
  const grouped = yield* RowIndex.groupInSteps(columns, rows.length);
  yield;
  return new RollUp(block, request, { space, trees, details }, { rows, columns, grouped }).segment();
}

/** The rows of a block that go into a segment, their coordinates on each axis, and their groups by those. */
interface Chosen {
  readonly rows: Int32Array;
  readonly columns: readonly Int32Array[];
  readonly grouped: Grouped;
}

interface Members {
  readonly space: CoordinateSpace;
  readonly trees: Trees;
  readonly details: Details;
}

interface Cells extends Routing {
  readonly index: RowIndex;
}

class RollUp {
  private readonly rows: Int32Array;
  private readonly columns: readonly Int32Array[];
  private readonly cells: Cells;

  constructor(
    private readonly block: Block,
    private readonly request: SegmentRequest,
    private readonly members: Members,
    { rows, columns, grouped }: Chosen,
  ) {
    this.rows = rows;
    this.columns = columns;
    this.cells = this.route(grouped);
  }

  segment(): Segment {
    const { layout, ranges, measures } = this.request.options;
    const cells = measures.map((binding) => [binding.measure, typed(binding, this.cellsOf(binding))] as const);
    return new Segment(layout, ranges, this.cells.index, new Map(cells));
  }

  /** The columns that were grouped by begin with those of the axes. */
  private route({ index, groupOf }: Grouped): Cells {
    const folds: Flow[] = [];
    for (const [axis, { level, isSubtree }] of this.request.layout.axes.entries()) {
      if (!isSubtree) continue;
      const folded = foldTree(
        index.columns,
        index.size,
        axis,
        this.members.trees.get(level)!,
        this.request.sources[axis]!.range,
        level.isSigned && this.signedLevels.length > 0,
      );
      index = RowIndex.group(folded.columns, folded.size).index;
      folds.push(folded.flow);
    }
    return { index, cellCount: index.size, rows: { from: this.rows, to: groupOf, signs: this.signs() }, folds };
  }

  private get signedLevels(): readonly Level[] {
    return this.request.options.measures[0]!.signedLevels;
  }

  /** For each chosen row, the product of the signs that lie below the levels of its cell. */
  private signs(): Int8Array | undefined {
    const { rows, members, request } = this;
    const levels = this.signedLevels.filter((level) => members.details.has(level));
    if (levels.length === 0) return undefined;
    const signs = new Int8Array(rows.length).fill(1);
    for (const level of levels) {
      const own = signsUpTo(request.layout.depthIn(level.hierarchy), members.details.get(level)!);
      const column = this.block.coordinatesAt(level, members.space);
      for (let index = 0; index < rows.length; index++) signs[index]! *= own[column[rows[index]!]!]!;
    }
    return signs;
  }

  private cellsOf(binding: MeasureBinding): CellColumn {
    const { overTime } = binding;
    if (overTime === undefined) return this.aggregate(binding, this.cells);
    const columnOf = (level: Level): Int32Array => this.block.coordinatesAt(level, this.members.space);
    const { periods, per } = overTime;
    const rows = { periods: columnOf(periods), per: per.map(columnOf), members: this.members.details.get(periods)! };
    return cellsOverTime(overTime.take, rows, this.cells, (routing) => this.aggregate(binding, routing));
  }

  private aggregate(binding: MeasureBinding, routing: Routing): CellColumn {
    const { block } = this;
    const { rule } = binding.measure;
    const [first, second] = partsOf(binding, this.request.spansMembers);
    if (first!.kind === 'values') return this.countDistinct(block.values.get(first!.key)!, routing);

    const column = block.parts.get(first!.key)!;
    const counts = second && block.parts.get(second.key)!;
    if (rule.value === 'part' && column.labels?.length) requireOrder(binding, column.type, this.request.spansMembers);
    switch (rule.value) {
      case 'quotient':
        return divide(column, combine(counts!, 'sum', routing).numbers, routing);
      case 'part':
        return this.combined(column, rule.parts[0]!.combination, routing);
      case 'sole': {
        const least = this.combined(column, 'min', routing);
        const facts = combine(counts!, 'sum', routing).numbers;
        return { ...least, nulls: least.nulls.map((isNull, cell) => (facts[cell] === 1 ? isNull : 1)) };
      }
      case 'statistic':
        if (counts !== undefined) return statisticCells(binding.statistic!, column, counts, routing);
        requireOneRowEach(binding, routing);
        return this.combined(column, undefined, routing);
    }
  }

  private combined(column: PartColumn, combination: Combination | undefined, routing: Routing): CellColumn {
    const { cells, block } = this;
    const isRowForRow = cells.cellCount === block.size && this.rows.length === block.size && cells.folds.length === 0;
    if (isRowForRow && routing === cells && cells.rows.signs === undefined) {
      return { numbers: column.numbers, nulls: column.nulls, labels: column.labels, exact: column.exact };
    }
    switch (combination) {
      case 'min':
      case 'max':
        return withLongIntegers(
          { ...combine(column, combination, routing), labels: column.labels },
          column,
          combination,
          routing,
        );
      // A part that does not combine is read at the grain of its cells. A cell then has several rows only if the
      // database tells apart keys that are one member here.
      case undefined:
      case 'sum':
        return withLongIntegers(divide(column, undefined, routing), column, 'sum', routing);
    }
  }

  private countDistinct(values: Int32Array, { cellCount, rows, folds }: Routing): CellColumn {
    const [pairCells, pairValues] =
      folds.length === 0 ? distinctRows([rows.to, take(values, rows.from)]) : this.foldedPairs(values);
    const numbers = new Float64Array(cellCount);
    for (let pair = 0; pair < pairCells!.length; pair++) {
      if (pairValues![pair] !== NO_MEMBER) numbers[pairCells![pair]!]!++;
    }
    return { numbers, nulls: new Uint8Array(cellCount), labels: undefined };
  }

  /** Folds the values as if they were one more axis. Gives the cell and the value of each pair that this ends with. */
  private foldedPairs(values: Int32Array): Int32Array[] {
    const { index: cells } = this.cells;
    const pairs = this.route(RowIndex.group([...this.columns, take(values, this.rows)], this.rows.length)).index;
    // The cells come first, so that their groups have their numbers.
    const both = cells.columns.map((column, axis) => concat(column, pairs.columns[axis]!));
    const { groupOf } = RowIndex.group(both, cells.size + pairs.size);
    return [groupOf.subarray(cells.size), pairs.columns.at(-1)!];
  }
}

/** The sums, divided by counts if there are any. One division of two whole numbers rounds only once. */
function divide(
  { scaled, nulls: rowNulls }: PartColumn,
  counts: Float64Array | undefined,
  routing: Routing,
): CellColumn {
  const { numbers, nulls } = combine({ numbers: scaled.numbers, nulls: rowNulls }, 'sum', routing);
  for (let cell = 0; cell < numbers.length; cell++) {
    // Facts whose weights are all zero have no average.
    if (counts?.[cell] === 0) nulls[cell] = 1;
    else numbers[cell]! /= scaled.scale * (counts?.[cell] ?? 1);
  }
  return { numbers, nulls, labels: undefined };
}

function distinctRows(columns: readonly Int32Array[]): readonly Int32Array[] {
  return RowIndex.group(columns, columns[0]!.length).index.columns;
}

/** The rows that have a member of every source. */
function selectRows(block: Block, request: SegmentRequest, space: CoordinateSpace, details: Details): Int32Array {
  const isDropped = new Uint8Array(block.size);
  for (const [level, members] of details) {
    const isTime = level === request.options.measures[0]!.overTime?.periods;
    const isMember = members.map((member) => (isTime ? isDated(member) : member !== undefined));
    const column = block.coordinatesAt(level, space);
    for (let row = 0; row < column.length; row++) if (!isMember[column[row]!]) isDropped[row] = 1;
  }
  for (const { level: ownLevel, range } of request.sources) {
    const own = block.coordinatesAt(ownLevel, space);
    for (let row = own.indexOf(NO_MEMBER); row >= 0; row = own.indexOf(NO_MEMBER, row + 1)) isDropped[row] = 1;

    const constraint = block.scan.constraints.get(ownLevel.hierarchy);
    if (range.includes(constraint ?? Range.WHOLE)) continue;
    const isInside = new Uint8Array(block.size);
    for (const { level, members } of range.bounds) {
      const column = block.coordinatesAt(level, space);
      for (let row = 0; row < column.length; row++) isInside[row]! |= Number(members.has(column[row]!));
    }
    for (let row = 0; row < isInside.length; row++) isDropped[row]! |= 1 - isInside[row]!;
  }

  const rows = new Int32Array(block.size);
  let size = 0;
  for (let row = 0; row < rows.length; row++) {
    if (isDropped[row] === 0) rows[size++] = row;
  }
  return rows.subarray(0, size);
}

/** Makes texts of the cells of a measure that is declared to be a string. Numbers stay numbers, as in Mondrian. */
function typed({ measure }: MeasureBinding, column: CellColumn): CellColumn {
  if (measure.definition.dataType !== 'string' || column.labels === undefined) return column;
  return { ...column, labels: column.labels.map((label) => keyText(label, 'timestamp')) };
}

function concat(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
