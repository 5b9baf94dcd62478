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
  const { blocks, segments } = whole.cells.cache;
  const cells = [...blocks, ...segments].map((item) => ({ item, bytes: item.byteSize, usedAt: item.usedAt }));
  return [...besideCells(whole), ...cells];
}

/** It is asked after every load, so it takes no longer for a cache of many segments. */
export function bytesOf(whole: CubeCache): number {
  return besideCells(whole).reduce((total, { bytes }) => total + bytes, whole.cells.cache.bytes);
}

function besideCells(whole: CubeCache): Holding[] {
  const { members, cells, rows, usedAt } = whole;
  return [
    ...(rows ? [{ item: whole, bytes: FILTERED_CACHE_BYTES + rows.bytes, usedAt }] : []),
    { item: members, bytes: members.inquiryBytes, usedAt: 0 },
    ...Array.from(cells.rankings.values(), (item) => ({ item, bytes: item.block.byteSize, usedAt: item.block.usedAt })),
    ...members.stored.map((item) => ({ item, bytes: weighMembers(item.members), usedAt: item.usedAt })),
  ];
}
