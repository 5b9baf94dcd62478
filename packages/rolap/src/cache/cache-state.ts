import type { Range } from '../cells/region/range.ts';
import type { Segment } from '../cells/segments/segment.ts';
import type { CubeCache } from './cube-cache.ts';
import { weighMembers } from './memory/weigh-members.ts';

/** The most members of one range that are named. */
const MAX_NAMED = 20;

/** What an engine has in memory. It is plain data. */
export interface CacheState {
  readonly bytes: number;
  readonly maxBytes: number;
  /** Whether the shared cache can be reached; absent without one. */
  readonly shared?: 'up' | 'down' | undefined;
  readonly cubes: readonly CubeCacheState[];
}

export interface CubeCacheState {
  readonly name: string;
  /** How many sets of filtered rows have members and cells of their own here, if any have. The figures are of them all. */
  readonly rowSets?: number | undefined;
  readonly hierarchies: readonly { readonly name: string; readonly memberCount: number; readonly bytes: number }[];
  readonly segments: readonly SegmentState[];
  /** The bytes of the rows that are kept to roll further segments up from. */
  readonly rollUpBytes: number;
}

export interface SegmentState {
  readonly measures: readonly string[];
  /** Its levels. One that is not held whole has the number of members that bound it, and the first 20 by name. */
  readonly axes: readonly {
    readonly level: string;
    readonly within?: { readonly count: number; readonly members: readonly string[] } | undefined;
  }[];
  /** Whether it counts only the facts under some tuples, as for a slicer of several members. */
  readonly isFiltered: boolean;
  readonly rowCount: number;
  readonly bytes: number;
}

/** A cube's caches are told as one, however many sets of filtered rows they are of. */
export function describeCubes(caches: readonly CubeCache[]): CubeCacheState[] {
  return groupsOf(caches, ({ model }) => model).map(describeCube);
}

function describeCube(caches: readonly CubeCache[]): CubeCacheState {
  const members = caches.flatMap((cache) => cache.members.stored.map((stored) => stored.members));
  const cells = caches.map((cache) => cache.cells.cache);
  const rowSets = caches.filter(({ rows }) => rows !== undefined).length;
  return {
    name: caches[0]!.model.name,
    ...(rowSets > 0 && { rowSets }),
    hierarchies: groupsOf(members, ({ hierarchy }) => hierarchy).map((held) => ({
      name: held[0]!.hierarchy.uniqueName,
      memberCount: held
        .flatMap(({ levels }) => levels)
        .reduce((count, level) => count + (level.size ?? level.members.length), 0),
      bytes: held.reduce((bytes, each) => bytes + weighMembers(each), 0),
    })),
    segments: cells.flatMap(({ segments }) => segments).map(describeSegment),
    rollUpBytes: cells.flatMap(({ blocks }) => blocks).reduce((bytes, block) => bytes + block.byteSize, 0),
  };
}

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => object): Item[][] {
  const groups = new Map<object, Item[]>();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item))!.push(item);
  }
  return [...groups.values()];
}

function describeSegment({ layout, ranges, cells, rows, byteSize }: Segment): SegmentState {
  const boundsOf = ({ isWhole, size, members }: Range): Pick<SegmentState['axes'][number], 'within'> =>
    isWhole ? {} : { within: { count: size, members: members.slice(0, MAX_NAMED).map((each) => each.uniqueName) } };
  return {
    measures: Array.from(cells.keys(), ({ member }) => member.name),
    axes: layout.axes.map(({ level }, axis) => ({ level: level.uniqueName, ...boundsOf(ranges[axis]!) })),
    isFiltered: layout.filters.length > 0,
    rowCount: rows.size,
    bytes: byteSize,
  };
}
