/**
 * JSON as a series of short texts, so that a large answer is never in memory whole. A route leaves its long lists
 * unmade, and each item is made as it is written:
 *
 *     jsonPieces({ cube: 'Sales', cells: new LazyList(result.cellCount, (ordinal) => describe(result.cell(ordinal))) })
 */

const LONGEST_TEXT = 64 * 1024;

/** It is written as an array. */
export class LazyList<Item> {
  constructor(
    readonly length: number,
    readonly at: (index: number) => Item,
  ) {}

  static of<From, Item>(list: readonly From[], convert: (from: From) => Item): LazyList<Item> {
    return new LazyList(list.length, (index) => convert(list[index]!));
  }
}

/** A response in which any array may be a `LazyList`. */
export type Lazily<T> = T extends readonly (infer Item)[]
  ? readonly Lazily<Item>[] | LazyList<Lazily<Item>>
  : T extends object
    ? { readonly [Key in keyof T]: Lazily<T[Key]> }
    : T;

/** Joined, they parse to what `JSON.stringify` would give. */
export function* jsonPieces(value: unknown): Generator<string> {
  if (isSmall(value)) yield JSON.stringify(value) ?? 'null';
  else if (typeof value === 'string') yield* textPieces(value);
  else if (value instanceof LazyList || Array.isArray(value)) yield* listPieces(value);
  else yield* objectPieces(value as object);
}

function isSmall(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= LONGEST_TEXT;
  if (typeof value !== 'object' || value === null) return true;
  if (value instanceof LazyList) return false;
  return (Array.isArray(value) ? value : Object.values(value)).every(isSmall);
}

function* textPieces(text: string): Generator<string> {
  yield '"';
  // A surrogate pair that is parted here is written as two escapes, which a reader joins again.
  for (let start = 0; start < text.length; start += LONGEST_TEXT) {
    yield JSON.stringify(text.slice(start, start + LONGEST_TEXT)).slice(1, -1);
  }
  yield '"';
}

function* listPieces(list: LazyList<unknown> | readonly unknown[]): Generator<string> {
  yield '[';
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    const comma = index > 0 ? ',' : '';
    // Most items are small, and a generator for each would cost more than writing it.
    if (isSmall(item)) yield comma + (JSON.stringify(item) ?? 'null');
    else {
      yield comma;
      yield* jsonPieces(item);
    }
  }
  yield ']';
}

function* objectPieces(object: object): Generator<string> {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  yield '{';
  for (const [index, [key, value]] of entries.entries()) {
    yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
    yield* jsonPieces(value);
  }
  yield '}';
}
