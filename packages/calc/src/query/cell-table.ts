import type { MdxError } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import type { CellFormat } from '../evaluation/cell-formats.ts';

const EMPTY = 0;
const NUMBER = 1;
const OTHER = 2;

/** The cells of a result, by ordinal. Typed arrays spare the garbage collector an object for each number. */
export class CellTable {
  readonly errors = new Map<number, MdxError>();
  /** The characters of all the texts that have been set. */
  textLength = 0;
  /** How many cells are still guesses, or have no value yet. */
  unsettled: number;
  private readonly settled: Uint8Array;
  private readonly kinds: Uint8Array;
  /** A cell's number, or the place of its value in `others`. */
  private readonly numbers: Float64Array;
  /** Places in `formats`. */
  private readonly formatCodes: Uint32Array;

  /** Every cell starts out empty, in the first of the formats. */
  constructor(
    readonly size: number,
    private readonly formats: CellFormat[],
    private readonly others: CellValue[] = [],
  ) {
    // One buffer costs a small result far less than four.
    const buffer = new ArrayBuffer(size * 14);
    this.numbers = new Float64Array(buffer, 0, size);
    this.formatCodes = new Uint32Array(buffer, size * 8, size);
    this.kinds = new Uint8Array(buffer, size * 12, size);
    this.settled = new Uint8Array(buffer, size * 13, size);
    this.unsettled = size;
  }

  areEmpty(start: number, end: number): boolean {
    for (let ordinal = start; ordinal < end; ordinal++) {
      if (this.kinds[ordinal] !== EMPTY) return false;
    }
    return true;
  }

  value(ordinal: number): CellValue {
    const kind = this.kinds[ordinal];
    if (kind === NUMBER) return this.numbers[ordinal]!;
    return kind === OTHER ? this.others[this.numbers[ordinal]!]! : null;
  }

  format(ordinal: number): CellFormat {
    return this.formats[this.formatCodes[ordinal]!]!;
  }

  setValue(ordinal: number, value: CellValue): void {
    if (typeof value === 'number') {
      this.kinds[ordinal] = NUMBER;
      this.numbers[ordinal] = value;
    } else if (value === null) {
      this.kinds[ordinal] = EMPTY;
    } else {
      if (typeof value === 'string') this.textLength += value.length;
      this.kinds[ordinal] = OTHER;
      this.numbers[ordinal] = this.others.push(value) - 1;
    }
  }

  setFormat(ordinal: number, format: CellFormat): void {
    this.formatCodes[ordinal] = this.codeOf(format);
  }

  /** Says that the cell's value is no guess. */
  settle(ordinal: number): void {
    this.unsettled -= 1 - this.settled[ordinal]!;
    this.settled[ordinal] = 1;
  }

  /** Sets a cell and settles it. */
  settleNumber(ordinal: number, value: number | null, formatCode: number): void {
    this.kinds[ordinal] = value === null ? EMPTY : NUMBER;
    this.numbers[ordinal] = value ?? 0;
    this.formatCodes[ordinal] = formatCode;
    this.settle(ordinal);
  }

  /** The first cell from `start` on that is not settled, or else the size. */
  nextUnsettled(start: number): number {
    let ordinal = start;
    while (ordinal < this.size && this.settled[ordinal] === 1) ordinal++;
    return ordinal;
  }

  codeOf(format: CellFormat): number {
    const { formats } = this;
    // A result has few formats as a rule. Where it has many, looking further back would cost more than a repeat.
    let code = formats.length - 1;
    const oldest = Math.max(0, formats.length - 16);
    while (code >= oldest && formats[code] !== format) code--;
    return code < oldest ? formats.push(format) - 1 : code;
  }

  /** The table of the cells that `keeps` holds for, of which there are `size`. */
  filter(size: number, keeps: (ordinal: number) => boolean): CellTable {
    const kept = new CellTable(size, this.formats, this.others);
    for (let ordinal = 0, next = 0; next < size; ordinal++) {
      if (!keeps(ordinal)) continue;
      const error = this.errors.size > 0 ? this.errors.get(ordinal) : undefined;
      if (error !== undefined) kept.errors.set(next, error);
      kept.kinds[next] = this.kinds[ordinal]!;
      kept.numbers[next] = this.numbers[ordinal]!;
      kept.formatCodes[next++] = this.formatCodes[ordinal]!;
    }
    return kept;
  }
}
