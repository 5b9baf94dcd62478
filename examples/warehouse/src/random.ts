/** A seeded stream of random numbers. Each table draws from a stream of its own, so none shifts another's rows. */
export class Random {
  #state: number;

  constructor(seed: number, stream: string) {
    this.#state = [...`${stream}:${seed}`].reduce((state, character) => scramble(state + character.charCodeAt(0)), 0);
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return scramble(this.#state) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A whole number from 0 up to, but not including, the limit. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(choices: Weighted<T>): T {
    return choices.at(this.next());
  }
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Items laid along the interval from 0 to 1, each as wide as its weight. */
export class Weighted<T> {
  readonly #items: readonly T[];
  readonly #ends: readonly number[];
  readonly total: number;

  constructor(items: readonly T[], weightOf: (item: T) => number) {
    let total = 0;
    this.#items = items;
    this.#ends = items.map((item) => {
      total += weightOf(item);
      return total;
    });
    this.total = total;
  }

  /** The names of a record, weighted by their values. */
  static of<Name extends string>(weights: Readonly<Record<Name, number>>): Weighted<Name> {
    return new Weighted(Object.keys(weights) as Name[], (name) => weights[name]);
  }

  at(fraction: number): T {
    const point = fraction * this.total;
    let low = 0;
    let high = this.#ends.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#ends[middle]! <= point) low = middle + 1;
      else high = middle;
    }
    return this.#items[low]!;
  }
}
