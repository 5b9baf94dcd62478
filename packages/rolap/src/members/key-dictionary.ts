import type { SqlValue, ValueColumn } from '@cubewright/dialects';

/** Numbers the values of one key column densely, in order of first appearance. */
export class KeyDictionary {
  /** Indexed by code. */
  readonly values: SqlValue[] = [];
  private readonly codes = new Map<SqlValue, number>();

  intern(value: SqlValue): number {
    const identity = identityOf(value);
    let code = this.codes.get(identity);
    if (code === undefined) {
      code = this.values.push(value) - 1;
      this.codes.set(identity, code);
    }
    return code;
  }

  /** The code of the value in each of `rows`, or in every row. Each distinct value is looked up once. */
  internRows({ codes, values }: ValueColumn, rows?: ArrayLike<number>): Int32Array {
    const translated = new Int32Array(values.length).fill(-1);
    const result = new Int32Array((rows ?? codes).length);
    for (let index = 0; index < result.length; index++) {
      const own = codes[rows === undefined ? index : rows[index]!]!;
      if (translated[own]! < 0) translated[own] = this.intern(values[own]!);
      result[index] = translated[own]!;
    }
    return result;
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
