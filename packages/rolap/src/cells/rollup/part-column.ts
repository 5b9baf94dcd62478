import type { ColumnType, ResultColumn, SqlValue, ValueColumn } from '@cubewright/dialects';
import type { CellValue } from '@cubewright/udf-sdk';
import { type CellColumn, ENTRY_BYTES } from '../segments/segment.ts';

/** A double tells apart all decimals of up to 15 digits. */
const MAX_EXACT = 1e15;
const MAX_SCALE = 1e12;

/** Numbers multiplied by a power of ten. */
export interface Scaled {
  readonly numbers: Float64Array;
  readonly scale: number;
}

/** One aggregate of each row of a block. Its labels are in ascending order, so their numbers compare as they do. */
export class PartColumn implements CellColumn {
  private knownScaled: Scaled | undefined;

  constructor(
    readonly numbers: Float64Array,
    readonly nulls: Uint8Array,
    readonly labels: readonly CellValue[] | undefined,
    /** In the database. */
    readonly type: ColumnType,
    readonly exact?: CellColumn['exact'],
  ) {}

  static read(column: ResultColumn): PartColumn {
    if (column.kind === 'number')
      return new PartColumn(column.numbers, column.nulls, undefined, column.type, column.exact);
    const { type, values } = column;
    if (type === 'integer' || type === 'decimal' || type === 'float') return decode(column, Number, undefined);

    const labels = values.filter((value) => value !== null).sort((a, b) => (a < b ? -1 : Number(a > b)));
    const ranks = new Map<SqlValue, number>(labels.map((label, rank) => [label, rank]));
    const cellValues = labels.map((label) => (typeof label === 'bigint' ? Number(label) : label));
    return decode(column, (value) => ranks.get(value)!, cellValues);
  }

  get byteSize(): number {
    const { numbers, nulls, labels, knownScaled } = this;
    const copies = knownScaled === undefined || knownScaled.numbers === numbers ? 1 : 2;
    return copies * numbers.byteLength + nulls.byteLength + ENTRY_BYTES * (labels?.length ?? 0);
  }

  /**
   * The numbers as whole multiples of the last decimal place that any of them has. These add up without rounding, to
   * the sum that the database gets from its decimals. Numbers with too many digits for that stay as they are.
   */
  get scaled(): Scaled {
    this.knownScaled ??= scaleToIntegers(this.numbers) ?? { numbers: this.numbers, scale: 1 };
    return this.knownScaled;
  }
}

function decode(
  { type, codes, values }: ValueColumn,
  numberOf: (value: SqlValue) => number,
  labels: readonly CellValue[] | undefined,
): PartColumn {
  const numberByCode = values.map((value) => (value === null ? 0 : numberOf(value)));
  const nullCode = values.indexOf(null);
  const numbers = new Float64Array(codes.length);
  const nulls = new Uint8Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    numbers[row] = numberByCode[codes[row]!]!;
    nulls[row] = Number(codes[row] === nullCode);
  }
  const longIntegers = values.map((value) => (typeof value === 'bigint' && !labels ? value : undefined));
  const exact = longIntegers.some(Boolean) ? Array.from(codes, (code) => longIntegers[code]) : undefined;
  return new PartColumn(numbers, nulls, labels, type, exact);
}

function scaleToIntegers(numbers: Float64Array): Scaled | undefined {
  let scale = 1;
  let largest = 0;
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row]!;
    largest = Math.max(largest, Math.abs(number));
    while (Math.round(number * scale) / scale !== number) {
      scale *= 10;
      if (scale > MAX_SCALE) return undefined;
    }
  }
  if (scale === 1 || largest * scale >= MAX_EXACT) return undefined;

  const scaled = new Float64Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) scaled[row] = Math.round(numbers[row]! * scale);
  return { numbers: scaled, scale };
}
