/**
 * Reads the texts of a vector from its memory. Each row has 16 bytes: a length, and then either the text itself, if it
 * has at most 12 bytes, or its first four and a pointer to all of them.
 */
import { isAscii } from 'node:buffer';
import type * as DuckDB from '@duckdb/node-api';
import type { RawValue } from '../driver/driver.ts';
import { TextCache } from '../values/text-cache.ts';
import type { VectorMemory } from './vector-memory.ts';

export const TEXT_BYTES = 16;
const WORDS = 4;
const INLINE_TEXT = 12;
const SLOTS = 512;
/** It keeps a stretch far below the longest string that there can be. */
const LONGEST_STRETCH = 1 << 24;

/** The texts of one column of a result. It remembers short ones, as a key column repeats a few many times. */
export class TextColumn {
  readonly #api: typeof DuckDB;
  /** By slot, the 16 bytes of a text and the text. All zeros is the empty one. */
  readonly #words = new Int32Array(WORDS * SLOTS);
  readonly #texts = new Array<string>(SLOTS).fill('');
  readonly #longTexts = new TextCache();

  constructor(api: typeof DuckDB) {
    this.#api = api;
  }

  reader(memory: VectorMemory): (row: number) => RawValue {
    const { dataView, isValid } = memory;
    const bytes = Buffer.from(dataView.buffer, dataView.byteOffset, dataView.byteLength);
    const words = new Int32Array(dataView.buffer, dataView.byteOffset, dataView.byteLength / WORDS);
    const long = new LongTexts(memory, words, this.#api, this.#longTexts);
    return (row) => {
      if (isValid !== undefined && !isValid(row)) return null;
      return words[row * WORDS]! >>> 0 <= INLINE_TEXT ? this.#short(bytes, words, row * WORDS) : long.read(row);
    };
  }

  #short(bytes: Buffer, words: Int32Array, at: number): string {
    const known = this.#words;
    const length = words[at]!;
    const [first, second, third] = [words[at + 1]!, words[at + 2]!, words[at + 3]!];
    const hash = Math.imul(Math.imul(Math.imul(first, 31) + second, 31) + third, 0x9e3779b1);
    const slot = (hash >>> 16) & (SLOTS - 1);
    const own = slot * WORDS;
    if (known[own] !== length || known[own + 1] !== first || known[own + 2] !== second || known[own + 3] !== third) {
      for (let word = 0; word < WORDS; word++) known[own + word] = words[at + word]!;
      this.#texts[slot] = bytes.toString('utf8', 4 * at + 4, 4 * at + 4 + length);
    }
    return this.#texts[slot]!;
  }
}

/**
 * To follow one pointer takes a call into the driver, which costs as much as reading fifty short texts. But DuckDB lays
 * the long texts of a result end to end. So a *stretch* of them, each starting exactly where the last ends, is fetched as
 * if it were one value.
 */
class LongTexts {
  #start = 0;
  #bytes = Buffer.alloc(0);
  /** The stretch as text, where a byte is a character. */
  #ascii: string | undefined;

  constructor(
    private readonly memory: VectorMemory,
    private readonly words: Int32Array,
    private readonly api: typeof DuckDB,
    private readonly cache: TextCache,
  ) {}

  read(row: number): string {
    const length = this.#lengthAt(row);
    let offset = this.#addressAt(row) - this.#start;
    if (!(offset >= 0 && offset + length <= this.#bytes.length)) {
      this.#fetchFrom(row);
      offset = 0;
    }
    return this.#ascii?.slice(offset, offset + length) ?? this.cache.decode(this.#bytes, offset, offset + length);
  }

  #fetchFrom(first: number): void {
    const { words, memory } = this;
    const start = this.#addressAt(first);
    let length = this.#lengthAt(first);
    for (let row = first + 1; row < words.length / WORDS && Number.isSafeInteger(start); row++) {
      if (memory.isValid?.(row) === false || this.#lengthAt(row) <= INLINE_TEXT) continue;
      if (this.#addressAt(row) !== start + length || length + this.#lengthAt(row) > LONGEST_STRETCH) break;
      length += this.#lengthAt(row);
    }

    const stretch = words.slice(first * WORDS, (first + 1) * WORDS);
    stretch[0] = length;
    const validity = memory.validity.slice(first, 1);
    const { buffer, byteOffset } = new this.api.DuckDBBlobVector(
      new DataView(stretch.buffer),
      validity,
      memory.vector,
      0,
      1,
    ).getItem(0)!.bytes;
    this.#bytes = Buffer.from(buffer as ArrayBuffer, byteOffset, length);
    this.#ascii = isAscii(this.#bytes) ? this.#bytes.toString('latin1') : undefined;
    // An address that a number cannot hold exactly is within no stretch.
    this.#start = Number.isSafeInteger(start) ? start : Number.NaN;
  }

  #lengthAt(row: number): number {
    return this.words[row * WORDS]! >>> 0;
  }

  #addressAt(row: number): number {
    const { words } = this;
    return (words[row * WORDS + 3]! >>> 0) * 2 ** 32 + (words[row * WORDS + 2]! >>> 0);
  }
}
