import type { Execution } from '../evaluation/execution.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import type { Member } from '../model/member.ts';
import { compareMembers } from '../model/natural-order.ts';
import { settle } from '../query/driver.ts';
import type { Candidates } from '../source/data-source.ts';

/** How many times more candidates are read when the role hid too many of the last. */
const WIDENING = 8;

export async function searchMembers(
  execution: Execution,
  hierarchy: Hierarchy,
  text: string,
  limit: number,
): Promise<Member[]> {
  const folded = text.toLowerCase();
  const isMatch = (member: Member): boolean =>
    !member.isHidden &&
    execution.source.members.canSee(member) &&
    execution.labels.captionOf(member).toLowerCase().includes(folded);

  async function searchLevel(level: Level, wanted: number): Promise<Member[]> {
    for (let most = wanted; ; most *= WIDENING) {
      const { members, isComplete } = await settle(execution, () => candidatesOf(execution, level, text, most));
      const matches = members.filter(isMatch);
      if (isComplete || matches.length >= wanted) return matches.sort((a, b) => compareMembers(a, b)).slice(0, wanted);
    }
  }

  let found: Member[] = [];
  for (const level of hierarchy.levels.filter((each) => execution.source.members.canSee(each))) {
    if (found.length < limit) found = found.concat(await searchLevel(level, limit - found.length));
  }
  return found;
}

function candidatesOf(
  { source, navigator, unknowns }: Execution,
  level: Level,
  text: string,
  most: number,
): Candidates {
  const { unrestrictedMembers } = source;
  // The database does not know the captions that a formatter writes.
  if (
    unrestrictedMembers.search === undefined ||
    level.formatter !== undefined ||
    text === '' ||
    navigator.hasLevelMembers(level)
  ) {
    return { members: navigator.levelMembers(level), isComplete: true };
  }
  const candidates = unrestrictedMembers.search(level, text, most);
  if (candidates === undefined) unknowns.meet();
  return candidates ?? { members: [], isComplete: false };
}
