const INITIAL_CAPACITY = 16;

/** Numbers pairs of small integers densely, in order of first appearance, without an object for each. */
export class PairIndex {
  size = 0;
  /** The two halves of pair `i` are at `2i` and `2i + 1`. */
  private pairs = new Int32Array(INITIAL_CAPACITY);
  /** An open-addressed table, at most half full, of pair numbers plus one. */
  private slots = new Int32Array(INITIAL_CAPACITY);

  first(pair: number): number {
    return this.pairs[2 * pair]!;
  }

  second(pair: number): number {
    return this.pairs[2 * pair + 1]!;
  }

  intern(first: number, second: number): number {
    const slot = this.slotOf(first, second);
    const known = this.slots[slot]!;
    if (known !== 0) return known - 1;

    const pair = this.size++;
    this.pairs[2 * pair] = first;
    this.pairs[2 * pair + 1] = second;
    this.slots[slot] = pair + 1;
    if (2 * this.size === this.slots.length) this.grow();
    return pair;
  }

  private slotOf(first: number, second: number): number {
    const { slots, pairs } = this;
    const mask = slots.length - 1;
    const mixed = Math.imul(Math.imul(first, 0x85ebca6b) + second, 0x9e3779b1);
    for (let slot = (mixed ^ (mixed >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 2 * (slots[slot]! - 1);
      if (at < 0 || (pairs[at] === first && pairs[at + 1] === second)) return slot;
    }
  }

  private grow(): void {
    const pairs = new Int32Array(4 * this.pairs.length);
    pairs.set(this.pairs);
    this.pairs = pairs;
    this.slots = new Int32Array(pairs.length);
    for (let pair = 0; pair < this.size; pair++) {
      this.slots[this.slotOf(this.first(pair), this.second(pair))] = pair + 1;
    }
  }
}
