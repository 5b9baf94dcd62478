import type { Hierarchy, Level, Member, Selection } from '@cubewright/calc/internal';
import type { Coordinates } from './coordinates.ts';

/** The coordinates of a cube's levels. They last as long as the generation. */
export interface CoordinateSpace {
  coordinates(level: Level): Coordinates;
  /** How many members a level has, once all of them are in memory. */
  sizeOf(level: Level): number | undefined;
  /** How many children a member has on a level, once all of them are in memory. */
  familySize(level: Level, parent: Member): number | undefined;
}

/**
 * What cells need to know of members, for one statement and below any role. As with every source, what is not in
 * memory reads as `undefined` and is noted; the statement's next load fetches it, beside the cells that were noted.
 */
export interface MemberLookup extends CoordinateSpace {
  /** The members of a selection at some coordinates, which may repeat. Missing ones are fetched by key. */
  membersAt(selection: Selection, coordinates: ArrayLike<number>): MembersAt | undefined;
  /** A hint that `membersAt` will be asked. The selection loads beside the facts, unless it proves large. */
  expect(selection: Selection): void;
  /** Whether a level has thousands of members under one, or in all. */
  hasMany(level: Level, under: Member | undefined): boolean | undefined;
  /** Whether a member above the lowest level may have no children, as in a snowflake that keeps such rows. */
  mayBeChildless(hierarchy: Hierarchy): boolean;
  /** A hint of how many facts are about to be grouped by a whole level. */
  expectFacts(level: Level, count: number): void;
  tree(level: Level): ParentChildTree | undefined;
  /** The tree of a parent-child level, for a load that cannot go on without it. */
  loadTree(level: Level): Promise<ParentChildTree>;
  /** All of a level in natural order, hidden members included, for a load that cannot go on without it. */
  loadLevel(level: Level): Promise<readonly Member[]>;
}

export interface MembersAt {
  /** One for each coordinate asked; null where the selection has no member there, or only a hidden one. */
  readonly members: (Member | null)[];
  /** The further members that share a coordinate, as they do when `uniqueMembers` is declared but untrue. */
  readonly others: readonly { readonly index: number; readonly member: Member }[];
}

/** A whole parent-child level. A data member has the coordinate of its owner, and the nature `data`. */
export interface ParentChildTree {
  /** Each member before its descendants, hidden ones included. A member's index is its `position`. */
  readonly members: readonly Member[];
  /** By position: the member and its descendants are `members.slice(position, ends[position])`. */
  readonly ends: Int32Array;
}
