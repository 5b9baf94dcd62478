import type { Context } from '../../../evaluation/context.ts';
import type { Level } from '../../../model/level.ts';
import type { Member } from '../../../model/member.ts';
import { compareMembers } from '../../../model/natural-order.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { LevelSet, type TupleSet } from '../../../sets/tuple-set.ts';

/** The stored members of levels of one hierarchy in natural order: all, or those at or under a member. */
export function membersOfLevels(context: Context, levels: readonly Level[], under?: Member): TupleSet {
  if (levels.length === 1) return new LevelSet(levels[0]!, under);
  const runs = levels.map((level) => context.navigator.levelMembers(level, under));
  context.budget.checkTuples(runs.reduce((sum, run) => sum + run.length, 0));
  return new TupleList(runs.reduce((upper, lower) => mergeInOrder(context, upper, lower), []));
}

/** Merges two arrays that are each in natural order. It searches the second, which should be the longer. */
export function mergeInOrder({ budget }: Context, few: readonly Member[], many: readonly Member[]): Member[] {
  const merged: Member[] = [];
  let next = 0;
  for (const member of few) {
    budget.step();
    for (const end = placeOf(member, many, next); next < end; next++) merged.push(many[next]!);
    merged.push(member);
  }
  for (; next < many.length; next++) merged.push(many[next]!);
  return merged;
}

/** The first index from `start` of a member that does not precede `member`. It is usually near, so the steps double. */
function placeOf(member: Member, members: readonly Member[], start: number): number {
  const precedes = (index: number): boolean => index < members.length && compareMembers(members[index]!, member) < 0;
  let place = start;
  let step = 1;
  for (; precedes(place + step - 1); step *= 2) place += step;
  for (step >>= 1; step > 0; step >>= 1) {
    if (precedes(place + step - 1)) place += step;
  }
  return place;
}
