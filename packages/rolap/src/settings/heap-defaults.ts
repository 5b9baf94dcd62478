import type { Settings } from './settings.ts';

/** The bytes of heap that each unit of a setting's default counts on. */
const HEAP_PER_UNIT = {
  maxQueryBytes: 2,
  maxCacheBytes: 4,
  maxMembers: 400,
  maxStatementTokens: 600,
  maxSchemaSize: 100,
  maxSchemaNodes: 6000,
} as const;

/** The defaults that a heap of this size could not bear, lowered to what it can. */
export function defaultsForHeap(defaults: Settings, heapBytes: number): Partial<Settings> {
  const names = Object.keys(HEAP_PER_UNIT) as (keyof typeof HEAP_PER_UNIT)[];
  return Object.fromEntries(
    names.map((name) => [name, Math.min(defaults[name], Math.floor(heapBytes / HEAP_PER_UNIT[name]))]),
  );
}
