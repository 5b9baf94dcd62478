import type { SqlValue, ValueColumn } from '@cubewright/dialects';
import { KeyDictionary } from './key-dictionary.ts';
import { PairIndex } from './pair-index.ts';

/**
 * Numbers the values of a level's constraining columns densely: the result is `Member.coordinate`. Facts and members
 * are numbered as they arrive, so neither waits for the other, and a coordinate may have no member or several.
 */
export class Coordinates {
  /** The level's own keys. */
  readonly keys = new KeyDictionary();
  /** The number of constraining columns. */
  readonly width: number;
  /** Pairs of a coordinate above and a key's code. */
  private readonly pairs = new PairIndex();

  constructor(
    /** The coordinates of the level above, if a member of this one needs its parent to be told from others. */
    readonly above: Coordinates | undefined,
  ) {
    this.width = (above?.width ?? 0) + 1;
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
