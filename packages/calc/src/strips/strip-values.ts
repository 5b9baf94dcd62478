/** A number or empty for each place of a strip. True and false are 1 and 0. */
export class StripValues {
  private readonly numbers: Float64Array;
  private readonly isEmpty: Uint8Array;

  constructor(capacity: number) {
    const buffer = new ArrayBuffer(capacity * (Float64Array.BYTES_PER_ELEMENT + 1));
    this.numbers = new Float64Array(buffer, 0, capacity);
    this.isEmpty = new Uint8Array(buffer, this.numbers.byteLength);
  }

  get(place: number): number | null {
    return this.isEmpty[place] === 1 ? null : this.numbers[place]!;
  }

  set(place: number, value: number | null): void {
    this.isEmpty[place] = value === null ? 1 : 0;
    if (value !== null) this.numbers[place] = value;
  }
}

/** The room for the values of operands, which one strip after another uses. */
export class Spares {
  private readonly free: StripValues[] = [];

  constructor(private readonly capacity: number) {}

  take(): StripValues {
    return this.free.pop() ?? new StripValues(this.capacity);
  }

  giveBack(values: StripValues): void {
    this.free.push(values);
  }
}
