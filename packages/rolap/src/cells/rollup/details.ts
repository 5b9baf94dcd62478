// A detail is a level by which a block tells a cell's facts apart, for the sake of a measure. Its members say what the
// facts do not: which period is the later, and which account is subtracted.

import { type Level, type Member, signOf } from '@cubewright/calc/internal';
import type { MemberLookup } from '../../members/member-lookup.ts';

/** Each level's members, by coordinate. */
export type Details = ReadonlyMap<Level, readonly (Member | undefined)[]>;

export const NO_DETAILS: Details = new Map();

export async function loadDetails(levels: readonly Level[], lookup: MemberLookup): Promise<Details> {
  if (levels.length === 0) return NO_DETAILS;
  const lists = await Promise.all(levels.map((level) => lookup.loadLevel(level)));
  return new Map(levels.map((level, index) => [level, byCoordinate(lists[index]!)]));
}

function byCoordinate(members: readonly Member[]): (Member | undefined)[] {
  const size = members.reduce((most, { coordinate }) => Math.max(most, coordinate + 1), 0);
  const found = new Array<Member | undefined>(size).fill(undefined);
  for (const member of members) found[member.coordinate] ??= member;
  return found;
}

/** By coordinate, what each member's sum is multiplied by on its way up to the level at a depth. */
export function signsUpTo(depth: number, members: readonly (Member | undefined)[]): Int8Array {
  const known = new Map<Member | undefined, number>();
  return Int8Array.from(members, (member) => {
    const climbed: Member[] = [];
    let above = member;
    for (; above !== undefined && above.level.depth > depth && !known.has(above); above = above.parent)
      climbed.push(above);
    let sign = known.get(above) ?? 1;
    for (const each of climbed.reverse()) {
      sign *= signOf(each);
      known.set(each, sign);
    }
    return sign;
  });
}
