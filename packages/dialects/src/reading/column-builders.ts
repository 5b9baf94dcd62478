import { checkValue } from '../driver/check-batch.ts';
import type { DriverColumn, RawValue } from '../driver/driver.ts';
import type { NumberColumn, ResultColumn, ValueColumn } from '../result/result.ts';
import type { SqlValue } from '../statement/value.ts';
import { numberReader, valueFromRaw } from './from-raw.ts';

/** A whole number is small while it is below this many for each row so far. */
const SLOTS_PER_ROW = 32;

/** Gathers one column of a result, batch by batch. */
export interface ColumnBuilder {
  append(read: (row: number) => RawValue, rowCount: number): void;
  finish(): ResultColumn;
}

export class NumberColumnBuilder implements ColumnBuilder {
  readonly #column: DriverColumn;
  readonly #numbers: Float64Array[] = [];
  readonly #nulls: Uint8Array[] = [];
  readonly #exact: bigint[] = [];
  #rowCount = 0;

  constructor(column: DriverColumn) {
    this.#column = column;
  }

  append(read: (row: number) => RawValue, rowCount: number): void {
    const toNumber = numberReader(this.#column);
    const numbers = new Float64Array(rowCount);
    const nulls = new Uint8Array(rowCount);
    for (let row = 0; row < rowCount; row++) {
      const raw = read(row);
      if (raw === null) nulls[row] = 1;
      else numbers[row] = toNumber(raw);
      if (Number.isNaN(numbers[row])) checkValue(raw, this.#column);
      if (typeof raw !== 'number' && Math.abs(numbers[row]!) > Number.MAX_SAFE_INTEGER) this.#keepDigits(raw, row);
    }
    this.#rowCount += rowCount;
    this.#numbers.push(numbers);
    this.#nulls.push(nulls);
  }

  finish(): NumberColumn {
    const { name, type } = this.#column;
    const numbers = concatenate(this.#numbers, Float64Array);
    const column = { kind: 'number', name, type, numbers, nulls: concatenate(this.#nulls, Uint8Array) } as const;
    return this.#exact.length > 0 ? { ...column, exact: this.#exact } : column;
  }

  #keepDigits(raw: RawValue, row: number): void {
    const value = valueFromRaw(raw, this.#column, true);
    if (typeof value === 'bigint') this.#exact[this.#rowCount + row] = value;
  }
}

export class ValueColumnBuilder implements ColumnBuilder {
  readonly #column: DriverColumn;
  readonly #codes: Int32Array[] = [];
  readonly #values: SqlValue[] = [];
  /** Keyed by the driver's spelling, so that each distinct value is converted once. */
  readonly #codeOfRaw = new Map<RawValue, number>();
  /** In its place for the usual keys, small whole numbers: by the number, its code plus one. */
  #codeOfSmall = new Int32Array(0);
  #rowCount = 0;
  /** Only for types in which two spellings can be one value, such as 1.0 and 1.00. */
  readonly #codeOfValue: Map<unknown, number> | undefined;

  constructor(column: DriverColumn) {
    this.#column = column;
    const { type, padded, strays, untyped } = column;
    if (type === 'decimal' || type === 'float' || padded || strays || untyped) this.#codeOfValue = new Map();
  }

  append(read: (row: number) => RawValue, rowCount: number): void {
    this.#rowCount += rowCount;
    const codes = new Int32Array(rowCount);
    // It equals nothing, so the first row is always looked up.
    let previous: RawValue = Number.NaN;
    let code = 0;
    for (let row = 0; row < rowCount; row++) {
      const raw = read(row);
      if (raw !== previous) code = this.#codeOf(raw);
      previous = raw;
      codes[row] = code;
    }
    this.#codes.push(codes);
  }

  finish(): ValueColumn {
    return { ...describe(this.#column), codes: concatenate(this.#codes, Int32Array), values: this.#values };
  }

  #codeOf(raw: RawValue): number {
    if (typeof raw === 'number' && raw >>> 0 === raw && raw < SLOTS_PER_ROW * this.#rowCount) {
      if (raw >= this.#codeOfSmall.length) this.#makeRoomFor(raw);
      // It may have come before, when it did not count as small.
      this.#codeOfSmall[raw] ||= (this.#codeOfRaw.get(raw) ?? this.#add(raw)) + 1;
      return this.#codeOfSmall[raw]! - 1;
    }
    let code = this.#codeOfRaw.get(raw);
    if (code === undefined) {
      code = this.#add(raw);
      this.#codeOfRaw.set(raw, code);
    }
    return code;
  }

  #makeRoomFor(small: number): void {
    const larger = new Int32Array(2 * small + 16);
    larger.set(this.#codeOfSmall);
    this.#codeOfSmall = larger;
  }

  #add(raw: RawValue): number {
    const value = valueFromRaw(raw, this.#column, true);
    const code = this.#codeOfValue?.get(value) ?? this.#values.push(value) - 1;
    this.#codeOfValue?.set(value, code);
    return code;
  }
}

/** Gives each row a code of its own, which is quicker where few values repeat. */
export class ListColumnBuilder implements ColumnBuilder {
  readonly #column: DriverColumn;
  readonly #values: SqlValue[] = [];

  constructor(column: DriverColumn) {
    this.#column = column;
  }

  append(read: (row: number) => RawValue, rowCount: number): void {
    for (let row = 0; row < rowCount; row++) this.#values.push(valueFromRaw(read(row), this.#column, true));
  }

  finish(): ValueColumn {
    const codes = new Int32Array(this.#values.length);
    for (let row = 0; row < codes.length; row++) codes[row] = row;
    return { ...describe(this.#column), codes, values: this.#values };
  }
}

function describe({ name, type, padded }: DriverColumn): Omit<ValueColumn, 'codes' | 'values'> {
  return { kind: 'value', name, type, ...(padded && { padded }) };
}

function concatenate<Numbers extends Float64Array | Int32Array | Uint8Array>(
  parts: readonly Numbers[],
  Type: new (length: number) => Numbers,
): Numbers {
  if (parts.length === 1) return parts[0]!;
  const whole = new Type(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
