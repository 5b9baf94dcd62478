import type { Level, Member } from '@cubewright/calc/internal';
import { ancestorAt, type Range } from '../region/range.ts';
import type { Segment } from './segment.ts';

/**
 * The segments of one layout. Each is filed under the bounds of one of its ranges, so that finding the one that covers
 * a cell means looking at a few, however many there are.
 */
export class Shelf {
  private readonly unbounded: Segment[] = [];
  /** By the level and the coordinate of a bound. */
  private readonly filed = new Map<Level, Map<number, Segment[]>>();

  add(segment: Segment): void {
    const range = this.leastCrowded(segment.ranges);
    if (range === undefined) this.unbounded.push(segment);
    for (const { level, members } of range?.bounds ?? []) {
      const folders = this.filed.get(level) ?? new Map<number, Segment[]>();
      this.filed.set(level, folders);
      for (const coordinate of members.keys()) {
        if (!folders.get(coordinate)?.push(segment)) folders.set(coordinate, [segment]);
      }
    }
  }

  /** A segment that passes `test`, among those that may cover a context. Stand-ins may be in it. */
  find(
    members: readonly Member[],
    test: (segment: Segment, members: readonly Member[]) => boolean,
  ): Segment | undefined {
    for (const segment of this.unbounded) {
      if (test(segment, members)) return segment;
    }
    for (const [level, folders] of this.filed) {
      const member = members[level.hierarchy.slot]!;
      // A segment that covers a whole selection covers its first part.
      const known = member.isStandIn ? member.detail!.selection!.within?.find(mayHold(member.level)) : member;
      const folder = known && folders.get(ancestorAt(known, level)?.coordinate ?? -1);
      if (folder === undefined) continue;
      for (const segment of folder) {
        if (test(segment, members)) return segment;
      }
    }
    return undefined;
  }

  /** The bounded range whose fullest folder holds the fewest segments, and of those the shortest. */
  private leastCrowded(ranges: readonly Range[]): Range | undefined {
    const crowding = (range: Range): number =>
      range.members.reduce((most, { level, coordinate }) => {
        return Math.max(most, this.filed.get(level)?.get(coordinate)?.length ?? 0);
      }, 0);
    const candidates = ranges.filter((range) => !range.isWhole).map((range) => ({ range, crowd: crowding(range) }));
    return candidates.sort((a, b) => a.crowd - b.crowd || a.range.size - b.range.size)[0]?.range;
  }
}

/** Tells the members of a selection's `within` that are not below its level. */
export function mayHold(level: Level): (member: Member) => boolean {
  return (member) => member.level.depth <= level.depth;
}

/** Shelves by the key of their layout. */
export class Shelves {
  private readonly shelves = new Map<string, Shelf>();

  get(key: string): Shelf | undefined {
    return this.shelves.get(key);
  }

  add(segment: Segment): void {
    const { key } = segment.layout;
    if (!this.shelves.has(key)) this.shelves.set(key, new Shelf());
    this.shelves.get(key)!.add(segment);
  }
}
