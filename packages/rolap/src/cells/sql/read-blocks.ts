import type { Level } from '@cubewright/calc/internal';
import type { NumberColumn, Result, ResultColumn, ValueColumn } from '@cubewright/dialects';
import type { Coordinates } from '../../members/coordinates.ts';
import { take } from '../../members/integer-arrays.ts';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import type { Steps } from '../../sql/pacing.ts';
import type { StarColumn } from '../../star/star.ts';
import type { FactQuery } from '../planning/planner.ts';
import type { Scan } from '../planning/scan.ts';
import { columnsOf } from '../planning/segment-request.ts';
import { Block, NO_MEMBER } from '../rollup/block.ts';
import { PartColumn } from '../rollup/part-column.ts';
import type { FactStatement, Variant } from './fact-statement.ts';

const BATCH_ROWS = 200_000;

/** Splits the result of a fact statement into a block for each of its scans. */
export function* readBlocks(
  query: FactQuery,
  statement: FactStatement,
  result: Result,
  space: CoordinateSpace,
): Steps<Map<Scan, Block>> {
  const blocks = new Map<Scan, Block>();
  for (const [index, variant] of statement.variants.entries()) {
    for (const [set, scan] of query.scans[index]!.entries()) {
      const reader = new BlockReader(scan, statement, result, rowsOf(result, statement, variant, set));
      blocks.set(scan, yield* reader.read(variant, space));
    }
  }
  return blocks;
}

/** The rows of one grouping set that have facts under one variant's filters. Undefined for all rows. */
function rowsOf(result: Result, statement: FactStatement, variant: Variant, set: number): Int32Array | undefined {
  const numbersAt = (position: number | undefined): Float64Array | undefined =>
    position === undefined ? undefined : (result.columns[position] as NumberColumn).numbers;
  const sets = numbersAt(statement.groupingSet);
  const factCounts = numbersAt(variant.factCount);
  if (sets === undefined && factCounts === undefined) return undefined;

  const rows = new Int32Array(result.rowCount);
  let size = 0;
  for (let row = 0; row < result.rowCount; row++) {
    if ((sets === undefined || sets[row] === set) && factCounts?.[row] !== 0) rows[size++] = row;
  }
  return rows.subarray(0, size);
}

class BlockReader {
  private readonly size: number;

  constructor(
    private readonly scan: Scan,
    private readonly statement: FactStatement,
    private readonly result: Result,
    private readonly rows: Int32Array | undefined,
  ) {
    this.size = rows?.length ?? result.rowCount;
  }

  *read(variant: Variant, space: CoordinateSpace): Steps<Block> {
    const { scan } = this;
    const coordinates = new Map<Level, Int32Array>();
    for (const level of scan.levels) coordinates.set(level, yield* this.coordinatesOf(level, space));
    const parts = new Map<string, PartColumn>();
    const values = new Map<string, Int32Array>();
    for (const { key, kind, argument } of scan.parts) {
      if (kind === 'values') values.set(key, this.codesOf(argument!));
      else parts.set(key, PartColumn.read(this.columnAt(variant.parts.get(key)!)));
    }
    return new Block(scan, this.size, coordinates, parts, values);
  }

  private *coordinatesOf(level: Level, space: CoordinateSpace): Steps<Int32Array> {
    const { facts, skipped } = this.scan;
    const { constraining } = facts.levels[level.id]!;
    const columns = constraining.map((column) => this.keyColumn(column) ?? this.pinnedColumn(column, space));
    const coordinates = yield* internInBatches(space.coordinates(level), columns, this.size);

    for (const table of new Set(constraining.flatMap((column) => column.tables))) {
      const position = this.statement.keys.get(table);
      if (skipped.has(table)) strike(coordinates, columns[0]!, (key) => key === null);
      else if (position !== undefined) {
        strike(coordinates, this.columnAt(position) as ValueColumn, (mark) => !Number(mark));
      }
    }
    return coordinates;
  }

  private codesOf(argument: StarColumn): Int32Array {
    const column = this.keyColumn(argument)!;
    const codes = column.codes.slice();
    strike(codes, column, (value) => value === null);
    return codes;
  }

  private keyColumn(column: StarColumn): ValueColumn | undefined {
    const position = this.statement.keys.get(column);
    return position === undefined ? undefined : (this.columnAt(position) as ValueColumn);
  }

  /** A column that is not selected, because the one member that constrains it says what it holds. */
  private pinnedColumn(column: StarColumn, space: CoordinateSpace): ValueColumn {
    const { facts, constraints } = this.scan;
    const { level, coordinate } = [...constraints.values()]
      .flatMap((range) => (range.size === 1 ? range.members : []))
      .find((member) => columnsOf(facts, [member.level]).includes(column))!;
    const value = space.coordinates(level).valuesOf(coordinate)[facts.levels[level.id]!.constraining.indexOf(column)]!;
    return { kind: 'value', name: '', type: 'other', codes: new Int32Array(this.size), values: [value] };
  }

  private columnAt(position: number): ResultColumn {
    const { rows } = this;
    const column = this.result.columns[position]!;
    if (rows === undefined) return column;
    if (column.kind === 'value') return { ...column, codes: take(column.codes, rows) };

    const numbers = new Float64Array(rows.length);
    const nulls = new Uint8Array(rows.length);
    for (let index = 0; index < rows.length; index++) {
      numbers[index] = column.numbers[rows[index]!]!;
      nulls[index] = column.nulls[rows[index]!]!;
    }
    const { exact } = column;
    return { ...column, numbers, nulls, exact: exact && Array.from(rows, (row) => exact[row]) };
  }
}

function* internInBatches(coordinates: Coordinates, columns: readonly ValueColumn[], size: number): Steps<Int32Array> {
  if (size <= BATCH_ROWS) return coordinates.internRows(columns);
  const all = new Int32Array(size);
  for (let start = 0; start < size; start += BATCH_ROWS) {
    const batch = columns.map((column) => ({ ...column, codes: column.codes.subarray(start, start + BATCH_ROWS) }));
    all.set(coordinates.internRows(batch), start);
    yield;
  }
  return all;
}

/** Marks the rows in which a column has a value that says that there is nothing. */
function strike(target: Int32Array, { codes, values }: ValueColumn, isNothing: (value: unknown) => boolean): void {
  const struck = values.map(isNothing);
  if (!struck.includes(true)) return;
  for (let row = 0; row < target.length; row++) {
    if (struck[codes[row]!]) target[row] = NO_MEMBER;
  }
}
