import type { QueryOptions } from './query-options.ts';

/**
 * Every option must be named, so that a new one cannot be forgotten and let two callers share a compiled query. The
 * attributes only choose rows, and each choice has a cache of its own, to which its compiled queries belong.
 */
type Asker = { readonly [Option in Exclude<keyof QueryOptions, 'signal' | 'attributes'>]: QueryOptions[Option] };

/** Deeper than a role that is built in code, and so the end of a cycle. */
const MOST_DEPTH = 12;

/** Equal for requests with equal options. Undefined if one has a value that JSON would not tell from another. */
export function askerKey(asker: Asker): string | undefined {
  return Object.values(asker).every((value) => value === undefined || isPlain(value, MOST_DEPTH))
    ? JSON.stringify(asker)
    : undefined;
}

function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || depth === 0) return false;
  if (Array.isArray(value)) return !value.includes(undefined) && value.every((item) => isPlain(item, depth - 1));
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  return Object.values(Object.getOwnPropertyDescriptors(value)).every(
    (field) => field.enumerable && 'value' in field && (field.value === undefined || isPlain(field.value, depth - 1)),
  );
}
