/** The values of some rows of a column. */
export function take(column: Int32Array, rows: Int32Array): Int32Array {
  const taken = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) taken[index] = column[rows[index]!]!;
  return taken;
}

/** 0, 1, 2 and so on. */
export function countTo(size: number): Int32Array {
  const numbers = new Int32Array(size);
  for (let at = 0; at < size; at++) numbers[at] = at;
  return numbers;
}

/** The numbers are not negative, and are below `bound`. */
export function hasRepeats(numbers: Int32Array, bound: number): boolean {
  const isSeen = new Uint8Array(bound);
  for (let at = 0; at < numbers.length; at++) {
    if (isSeen[numbers[at]!] === 1) return true;
    isSeen[numbers[at]!] = 1;
  }
  return false;
}
