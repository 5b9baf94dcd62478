/** Rows as lists of numbers that sort as they do. Each number is a *digit*, and the first is at depth 0. */
export interface Digits {
  /** Writes the digits of a stretch of `seats` to the same places of `digits`. */
  read(seats: Int32Array, digits: Float64Array, start: number, end: number, depth: number): void;
  /** Whether rows that share a digit may differ in the next. */
  goesOn(digit: number): boolean;
}

/** The text in `row` is `texts[codes[row]]`, and the row is known by the number `seatOf[row]`. */
export interface SeatedTexts {
  readonly codes: Int32Array;
  readonly texts: readonly (string | null)[];
  readonly seatOf: Int32Array;
}

/** No more of a text is looked at. */
const LONGEST = 64;

/** Texts by code unit. A digit holds as many units as a number has room for, which is seven of ASCII. */
export class TextDigits implements Digits {
  /** Those of all texts, end to end, as texts that lie all over the heap are slow to come back to. */
  private readonly units: Uint16Array;
  /** By seat, where its text starts. */
  private readonly starts: Uint32Array;
  private readonly isNull: Uint8Array;
  /** A unit counts as one more than it is, so that 0 is the end of a text. */
  private readonly base: number;
  private readonly unitsPerDigit: number;

  constructor(
    seated: SeatedTexts,
    private readonly digitOfNull: number,
  ) {
    this.isNull = new Uint8Array(seated.codes.length);
    this.starts = measure(seated, this.isNull);
    this.units = new Uint16Array(this.starts.at(-1)!);
    this.base = copyUnits(seated, this.starts, this.units) + 2;
    this.unitsPerDigit = Math.floor(52 / Math.log2(this.base));
  }

  read(seats: Int32Array, digits: Float64Array, start: number, end: number, depth: number): void {
    const { units, starts, isNull, base, unitsPerDigit } = this;
    for (let at = start; at < end; at++) {
      const seat = seats[at]!;
      const first = starts[seat]! + depth * unitsPerDigit;
      const textEnd = starts[seat + 1]!;
      let digit = 0;
      for (let unit = first; unit < first + unitsPerDigit; unit++) {
        digit = digit * base + (unit < textEnd ? units[unit]! + 1 : 0);
      }
      digits[at] = isNull[seat] === 1 ? this.digitOfNull : digit;
    }
  }

  goesOn(digit: number): boolean {
    return Number.isFinite(digit) && !Number.isInteger(digit / this.base);
  }
}

/** Gives where each seat's text starts, and marks the seats that have none. */
function measure({ codes, texts, seatOf }: SeatedTexts, isNull: Uint8Array): Uint32Array {
  const starts = new Uint32Array(codes.length + 1);
  for (let row = 0; row < codes.length; row++) {
    const text = texts[codes[row]!] as string | null;
    if (text === null) isNull[seatOf[row]!] = 1;
    else starts[seatOf[row]! + 1] = Math.min(text.length, LONGEST);
  }
  for (let seat = 0; seat < codes.length; seat++) starts[seat + 1]! += starts[seat]!;
  return starts;
}

/** Gives the highest unit. */
function copyUnits({ codes, texts, seatOf }: SeatedTexts, starts: Uint32Array, units: Uint16Array): number {
  let highest = 0;
  for (let row = 0; row < codes.length; row++) {
    const text = texts[codes[row]!] ?? '';
    const start = starts[seatOf[row]!]!;
    for (let at = 0, length = Math.min(text.length, LONGEST); at < length; at++) {
      const unit = text.charCodeAt(at);
      units[start + at] = unit;
      if (unit > highest) highest = unit;
    }
  }
  return highest;
}
