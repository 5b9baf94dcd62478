import type { Context } from '../../../evaluation/context.ts';
import type { Level } from '../../../model/level.ts';
import type { Member } from '../../../model/member.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';
import { membersOfLevels } from './level-members.ts';

/** Which members a walk down from a member keeps. A depth is a level's, or a number of steps from the start. */
export interface Descent {
  readonly countsSteps: boolean;
  readonly keeps: (depth: number) => boolean;
  /** The walk goes on below a member only if its depth is less than this. */
  readonly limit: number;
  readonly leavesOnly: boolean;
}

/** A member and its descendants, as far as the descent keeps them, in natural order. */
export function descend(context: Context, start: Member, descent: Descent): TupleSet {
  const { nature, hierarchy } = start;
  const isPlain = nature === 'stored' || nature === 'all' || nature === 'stand-in';
  if (!isPlain && realMember(start) === start) return walk(context, start, descent);

  const under = realMember(start);
  const depthOf = (level: Level): number => (descent.countsSteps ? level.depth - start.level.depth : level.depth);
  const levels = hierarchy.levels.slice(start.level.depth);
  const kept = levels.filter((level) => descent.keeps(depthOf(level)));
  const isByLevel = !descent.leavesOnly || kept.every((level) => level.below === undefined);
  if (hierarchy.isRegular && isPlain && isByLevel) {
    return kept.length === 1 && kept[0] === start.level
      ? new TupleList([start])
      : membersOfLevels(context, kept, under);
  }

  // Reading whole levels first takes one load, where the walk alone would take one for each generation.
  const before = context.unknowns.checkpoint();
  const isOneStep = descent.countsSteps && descent.limit <= 1;
  const visited = levels.filter((level) => !isOneStep && depthOf(level) <= descent.limit);
  for (const level of visited) {
    if (level !== start.level || level.isParentChild) context.navigator.levelMembers(level, under);
  }
  if (!context.unknowns.metSince(before)) return walk(context, start, descent);
  return membersOfLevels(context, descent.leavesOnly ? kept.slice(-1) : kept, under);
}

function walk({ navigator, budget }: Context, start: Member, descent: Descent): TupleList {
  const { countsSteps, keeps, limit, leavesOnly } = descent;
  const found: Member[] = [];
  // A stack of its own, as a parent-child tree can be deeper than the call stack.
  const pending = [{ member: start, steps: 0 }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    budget.step();
    const { member, steps } = next;
    const depth = countsSteps ? steps : member.level.depth;
    if (keeps(depth) && (!leavesOnly || navigator.children(member).length === 0)) found.push(member);
    if (depth >= limit) continue;
    const children = navigator.children(member);
    for (let i = children.length - 1; i >= 0; i--) pending.push({ member: children[i]!, steps: steps + 1 });
  }
  budget.checkTuples(found.length);
  return new TupleList(found);
}
