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

export function describeCube({ model, members, cells: { cache } }: CubeCache): CubeCacheState {
  return {
    name: model.name,
    hierarchies: members.stored.map(({ members: held }) => ({
      name: held.hierarchy.uniqueName,
      memberCount: held.levels.reduce((count, level) => count + level.members.length, 0),
      bytes: weighMembers(held),
    })),
    segments: cache.segments.map(describeSegment),
    rollUpBytes: cache.blocks.reduce((bytes, block) => bytes + block.byteSize, 0),
  };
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
