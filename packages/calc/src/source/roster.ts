import type { Member } from '../model/member.ts';

/**
 * A *roster* is a whole level that a source keeps as columns. Its members are known by their positions in natural order,
 * and one is made only when `memberAt` asks for it. Filtering a million customers thus moves numbers, not objects.
 */
export interface Roster {
  /** By position, the coordinate of the member there. No two are equal. */
  readonly coordinates: Int32Array;
  /** It gives the same member each time, whose `position` is this one. */
  memberAt(position: number): Member;
  /** The position of a member, or -1 if it is none of the roster's. */
  positionOf(member: Member): number;
  /**
   * Those of some positions whose members pass a test. The test may go by a member's identity, level and ancestors, and
   * by nothing else: one of them answers for all the children of a parent that have not been made.
   */
  where(positions: Int32Array, test: (member: Member) => boolean): Int32Array;
}

/** Some of the members of a roster, none of them twice. */
export interface RosterPart {
  readonly roster: Roster;
  readonly positions: Int32Array;
}

/** The order of `.Members`, or that of `.Children`. */
export type MemberOrder = 'natural' | 'children';
