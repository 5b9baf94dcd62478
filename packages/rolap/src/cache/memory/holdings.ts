import type { CubeCache } from '../cube-cache.ts';
import { weighMembers } from './weigh-members.ts';

/** What a cache over filtered rows takes beside its members and cells. There may be any number of those. */
const FILTERED_CACHE_BYTES = 8192;

/** Something that can be evicted. */
export interface Holding {
  readonly item: object;
  readonly bytes: number;
  readonly usedAt: number;
}

export function holdingsOf(whole: CubeCache): Holding[] {
  const { members, cells, rows, usedAt } = whole;
  const { cache, rankings } = cells;
  return [
    ...(rows ? [{ item: whole, bytes: FILTERED_CACHE_BYTES + rows.bytes, usedAt }] : []),
    { item: members, bytes: members.inquiryBytes, usedAt: 0 },
    ...[...cache.blocks, ...cache.segments].map((item) => ({ item, bytes: item.byteSize, usedAt: item.usedAt })),
    ...Array.from(rankings.values(), (item) => ({ item, bytes: item.block.byteSize, usedAt: item.block.usedAt })),
    ...members.stored.map((item) => ({ item, bytes: weighMembers(item.members), usedAt: item.usedAt })),
  ];
}

export function bytesOf(cache: CubeCache): number {
  return holdingsOf(cache).reduce((total, { bytes }) => total + bytes, 0);
}
