import type { SqlValue, ValueColumn } from '@cubewright/dialects';

/** Fewer keys than this are as quick to find in a Map. */
const MANY_VALUES = 1000;
const SLOTS_PER_KEY = 8;

/** Numbers the values of one key column densely, in order of first appearance. */
export class KeyDictionary {
  /** Indexed by code. */
  readonly values: SqlValue[] = [];
  private readonly codes = new Map<SqlValue, number>();
  /** In place of `codes` for the usual keys, small whole numbers: by key, its code plus one. */
  private direct = new Int32Array(0);

  intern(value: SqlValue): number {
    const identity = identityOf(value);
    if (typeof identity === 'number' && identity >>> 0 === identity && identity < this.direct.length) {
      this.direct[identity] ||= this.values.push(value);
      return this.direct[identity]! - 1;
    }
    let code = this.codes.get(identity);
    if (code === undefined) {
      code = this.values.push(value) - 1;
      this.codes.set(identity, code);
    }
    return code;
  }

  /** The code of the value in each of `rows`, or in every row. Each distinct value is looked up once. */
  internRows({ codes, values }: ValueColumn, rows?: ArrayLike<number>): Int32Array {
    this.makeRoomFor(values);
    const translated = new Int32Array(values.length).fill(-1);
    const result = new Int32Array((rows ?? codes).length);
    for (let index = 0; index < result.length; index++) {
      const own = codes[rows === undefined ? index : rows[index]!]!;
      if (translated[own]! < 0) translated[own] = this.intern(values[own]!);
      result[index] = translated[own]!;
    }
    return result;
  }

  /** Widens `direct` to hold some values, if they would leave few gaps in it. */
  private makeRoomFor(values: readonly SqlValue[]): void {
    if (values.length < MANY_VALUES) return;
    const limit = SLOTS_PER_KEY * (this.values.length + values.length);
    let highest = -1;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value === 'number' && value > highest && value < limit) highest = value;
    }
    if (highest < this.direct.length) return;

    const direct = new Int32Array(Math.floor(highest) + 1);
    direct.set(this.direct);
    for (const [key, code] of this.codes) {
      if (typeof key !== 'number' || key >>> 0 !== key || key >= direct.length) continue;
      direct[key] = code + 1;
      this.codes.delete(key);
    }
    this.direct = direct;
  }
}

/** Equal for values that are one key: two dates of one moment, or `7` in one table and `'7'` in another. */
function identityOf(value: SqlValue): SqlValue {
  if (typeof value === 'string') {
    const number = value.charCodeAt(0) <= 57 ? Number(value) : Number.NaN;
    return !Number.isNaN(number) && String(number) === value ? number : value;
  }
  if (typeof value === 'bigint') return identityOf(String(value));
  return value instanceof Date ? value.getTime() : value;
}
