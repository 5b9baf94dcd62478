import { createHash } from 'node:crypto';

/** Random choices that a seed repeats. */
export class Dice {
  readonly #seed: string;
  #throws = 0;

  constructor(seed: string | number) {
    this.#seed = String(seed);
  }

  /** A whole number, which may be either bound. */
  between(least: number, most: number): number {
    const digest = createHash('sha1')
      .update(`${this.#seed}:${this.#throws++}`)
      .digest();
    return least + (digest.readUInt32BE() % (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.between(0, 999) < probability * 1000;
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new Error('There is nothing to pick from.');
    return items[this.between(0, items.length - 1)]!;
  }

  /** Runs one of the choices, each as often as its whole-number weight says. */
  weighted<T>(...choices: (readonly [weight: number, make: () => T])[]): T {
    return this.pick(choices.flatMap(([weight, make]) => Array.from({ length: weight }, () => make)))();
  }

  list<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  /** Different items, in any order. */
  some<T>(least: number, most: number, items: readonly T[]): T[] {
    const left = [...items];
    const count = Math.min(this.between(least, most), items.length);
    return Array.from({ length: count }, () => left.splice(this.between(0, left.length - 1), 1)[0]!);
  }
}
