import type { Generation } from '../generation.ts';
import { type Holding, holdingsOf } from './holdings.ts';

/** A full cache is trimmed to this share of its limit, so that the next load does not fill it again. */
const LOW_WATER = 7 / 8;

export function bytesIn(generation: Generation): number {
  return sum(generation.caches.flatMap(holdingsOf));
}

/** Evicts what was used longest ago until the rest fits. Running statements keep what they hold. */
export function trim(generation: Generation, maxBytes: number): Generation {
  if (generation.bytes <= maxBytes) return generation;
  const holdings = generation.caches.flatMap(holdingsOf);
  let bytes = sum(holdings);

  // What could never fit goes first, or it would push out all the rest before it went itself.
  const target = maxBytes * LOW_WATER;
  const rank = (holding: Holding): number => (holding.bytes > target ? -1 : holding.usedAt);
  const evicted = new Set<object>();
  for (const holding of holdings.sort((a, b) => rank(a) - rank(b))) {
    if (bytes <= target) break;
    evicted.add(holding.item);
    bytes -= holding.bytes;
  }
  return generation.next((cache) => {
    if (evicted.has(cache)) return undefined;
    const { rankings } = cache.cells;
    cache.cells.cache.evict(evicted);
    for (const [key, ranking] of rankings) if (evicted.has(ranking)) rankings.delete(key);
    if (evicted.has(cache.members)) cache.members.forgetInquiries();
    const hierarchies = cache.members.stored.filter((each) => evicted.has(each)).map((each) => each.members.hierarchy);
    return hierarchies.length === 0 ? cache : cache.without(hierarchies);
  });
}

function sum(holdings: readonly Holding[]): number {
  return holdings.reduce((total, { bytes }) => total + bytes, 0);
}
