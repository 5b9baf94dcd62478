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
    this.kinds = new Uint8Array(size);
    this.numbers = new Float64Array(size);
    this.formatCodes = new Uint32Array(size);
  }

  isEmpty(ordinal: number): boolean {
    return this.kinds[ordinal] === EMPTY;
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
    const { formats } = this;
    // A result has few formats as a rule. Where it has many, looking further back would cost more than a repeat.
    let code = formats.length - 1;
    const oldest = Math.max(0, formats.length - 16);
    while (code >= oldest && formats[code] !== format) code--;
    this.formatCodes[ordinal] = code < oldest ? formats.push(format) - 1 : code;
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
