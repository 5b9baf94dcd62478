import type { SqlValue, ValueColumn } from '@cubewright/dialects';
import { KeyDictionary } from './key-dictionary.ts';
import { PairIndex } from './pair-index.ts';

/**
 * Numbers the values of a level's constraining columns densely: the result is `Member.coordinate`. Facts and members
 * are numbered as they arrive, so neither waits for the other, and a coordinate may have no member or several.
 */
export class Coordinates {
  /** The values of the last column. */
  readonly keys = new KeyDictionary();
  /** The number of constraining columns. */
  readonly width: number;
  /** Pairs of a coordinate above and a key's code. */
  private readonly pairs = new PairIndex();

  constructor(
    /** Those of all its columns but the last: the coordinates of the level above, if its keys continue that one's. */
    readonly above: Coordinates | undefined,
  ) {
    this.width = (above?.width ?? 0) + 1;
  }

  /** For a key of some columns that continues no other. */
  static ofWidth(width: number): Coordinates {
    return new Coordinates(width > 1 ? Coordinates.ofWidth(width - 1) : undefined);
  }

  /** One more than the highest coordinate so far. */
  get size(): number {
    return this.above ? this.pairs.size : this.keys.values.length;
  }

  /** The coordinate of the values of the constraining columns, top down. */
  intern(values: readonly SqlValue[]): number {
    return this.combine(this.above?.intern(values.slice(0, -1)) ?? 0, this.keys.intern(values.at(-1)!));
  }

  /** The coordinate of each of `rows`, or of every row, given the constraining columns of a result, top down. */
  internRows(columns: readonly ValueColumn[], rows?: ArrayLike<number>): Int32Array {
    const codes = this.keys.internRows(columns.at(-1)!, rows);
    if (this.above === undefined) return codes;
    const above = this.above.internRows(columns.slice(0, -1), rows);
    for (let index = 0; index < codes.length; index++) codes[index] = this.pairs.intern(above[index]!, codes[index]!);
    return codes;
  }

  /** The coordinate of a key's code under a coordinate of the level above, which a unique level ignores. */
  combine(above: number, keyCode: number): number {
    return this.above ? this.pairs.intern(above, keyCode) : keyCode;
  }

  /** The coordinate in `above`, for a level that has one. */
  aboveOf(coordinate: number): number {
    return this.pairs.first(coordinate);
  }

  /** The value of the level's own key column. */
  keyOf(coordinate: number): SqlValue {
    return this.keys.values[this.above ? this.pairs.second(coordinate) : coordinate]!;
  }

  /** The values of the constraining columns, top down. */
  valuesOf(coordinate: number): SqlValue[] {
    const values = this.above?.valuesOf(this.aboveOf(coordinate)) ?? [];
    values.push(this.keyOf(coordinate));
    return values;
  }
}
