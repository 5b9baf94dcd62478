import { type Level, Member, type MemberList, type Selection } from '@cubewright/calc/internal';
import { countTo, hasRepeats } from './integer-arrays.ts';

/**
 * Which members a level has, and no more: the coordinates of its keys. One column of numbers is read in a fraction of
 * the time that names and parents take, and needs no sorting. Its members are drafts, good only for finding their cells.
 */
export class Census implements MemberList {
  readonly size: number;
  readonly part: NonNullable<MemberList['part']>;
  readonly selection: Selection;

  private constructor(
    level: Level,
    private readonly coordinates: Int32Array,
  ) {
    this.size = coordinates.length;
    this.part = { roster: { coordinates }, positions: countTo(coordinates.length) };
    this.selection = { level };
  }

  /** Null if a key repeats, as only the members can then tell how many they are. */
  static of(level: Level, coordinates: Int32Array, bound: number): Census | null {
    return coordinates.length === 0 || hasRepeats(coordinates, bound) ? null : new Census(level, coordinates);
  }

  get members(): readonly Member[] {
    return Array.from(this.coordinates, (_, index) => this.member(index));
  }

  member(index: number): Member {
    return new Member({ level: this.selection.level, id: -1, coordinate: this.coordinates[index]! });
  }
}
