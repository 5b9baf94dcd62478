/**
 * Makes plain data smaller for as long as it still fails. It knows nothing of queries: most of what it tries is
 * malformed, and `fails` must say no to that.
 */
export async function shrink<T>(start: T, fails: (candidate: T) => Promise<boolean>): Promise<T> {
  for (const candidate of smaller(start) as Iterable<T>) {
    if (await fails(candidate)) return shrink(candidate, fails);
  }
  return start;
}

/** The value with an item or a property left out, or with a node replaced by one of its parts, at any depth. */
function* smaller(value: unknown, name = ''): Iterable<unknown> {
  if (Array.isArray(value)) {
    if (value.length > 1 || MAY_BE_EMPTY.includes(name)) yield* value.map((_, index) => value.toSpliced(index, 1));
    for (const [index, item] of value.entries()) for (const less of smaller(item, name)) yield value.with(index, less);
  } else if (typeof value === 'object' && value !== null) {
    const entries = Object.entries(value).filter(([, part]) => part !== undefined);
    if ('kind' in value) yield* entries.filter(([key]) => isSameSort(key, name)).flatMap(([, part]) => part);
    for (const [key] of entries) if (OPTIONAL.includes(key)) yield { ...value, [key]: undefined };
    for (const [key, part] of entries) for (const less of smaller(part, key)) yield { ...value, [key]: less };
  }
}

const MAY_BE_EMPTY = ['members', 'sets', 'subselects', 'axes', 'path'];
const OPTIONAL = ['role', 'slicer', 'filter', 'isNonEmpty', 'isNonVisual', 'solveOrder'];

/** The properties that hold the same sort of node. */
const SORTS = [
  ['formula', 'left', 'right'],
  ['set', 'sets', 'slicer', 'axes'],
  ['of', 'at', 'tuples'],
];

function isSameSort(one: string, other: string): boolean {
  return SORTS.some((names) => names.includes(one) && names.includes(other));
}
