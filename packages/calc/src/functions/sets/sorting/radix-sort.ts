const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
const SIGN_BIT = 1 << 31;

/** The indexes of some items in ascending order of their first keys, then of the next. Ties keep their order. */
export function radixSorted(keys: readonly Float64Array[]): number[] {
  const size = keys[0]!.length;
  let order = new Int32Array(size);
  let spare = new Int32Array(size);
  for (let index = 0; index < size; index++) order[index] = index;

  // Each pass is stable, so the least significant digit goes first.
  for (const words of keys.toReversed().flatMap(orderedWords)) {
    const varyingBits = bitsThatVary(words);
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((varyingBits >>> shift) & DIGIT_MASK) === 0) continue;
      sortByDigit(words, shift, order, spare);
      [order, spare] = [spare, order];
    }
  }

  const indexes = new Array<number>(size);
  for (let at = 0; at < size; at++) indexes[at] = order[at]!;
  return indexes;
}

/** The low and the high half of each number, with their bits arranged to sort as the numbers do. */
function orderedWords(numbers: Float64Array): Int32Array[] {
  const low = new Int32Array(numbers.length);
  const high = new Int32Array(numbers.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let index = 0; index < numbers.length; index++) {
    // Adding zero makes -0 equal to 0.
    bits.setFloat64(0, numbers[index]! + 0);
    const ifNegative = bits.getInt32(0) >> 31;
    high[index] = bits.getInt32(0) ^ (ifNegative | SIGN_BIT);
    low[index] = bits.getInt32(4) ^ ifNegative;
  }
  return [low, high];
}

function bitsThatVary(words: Int32Array): number {
  let bits = 0;
  for (let index = 1; index < words.length; index++) bits |= words[index]! ^ words[0]!;
  return bits;
}

function sortByDigit(words: Int32Array, shift: number, from: Int32Array, to: Int32Array): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let index = 0; index < words.length; index++) starts[((words[index]! >>> shift) & DIGIT_MASK) + 1]!++;
  for (let digit = 1; digit < starts.length; digit++) starts[digit]! += starts[digit - 1]!;
  for (let at = 0; at < from.length; at++) {
    const index = from[at]!;
    to[starts[(words[index]! >>> shift) & DIGIT_MASK]!++] = index;
  }
}
