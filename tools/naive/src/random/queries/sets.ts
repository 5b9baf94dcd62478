import type { Hierarchy } from '../../model/cube-view.ts';
import { isTree } from '../../model/look-up.ts';
import { hierarchiesOf } from '../../query/hierarchies.ts';
import { setOf } from '../../query/members.ts';
import type { Member, SetExpression } from '../../query/query.ts';
import { storedMember, type Vocabulary } from './vocabulary.ts';

type MemberChoice = (vocabulary: Vocabulary, hierarchy: Hierarchy) => Member;

/** A set that is the same in every context. Its tuples may repeat, overlap and mix levels. */
export function fixedSet(
  vocabulary: Vocabulary,
  hierarchies: readonly Hierarchy[],
  choose: MemberChoice,
): SetExpression {
  const { dice } = vocabulary;
  if (hierarchies.length === 1) return memberSet(vocabulary, hierarchies[0]!, choose);
  if (dice.chance(0.5))
    return { kind: 'crossjoin', sets: hierarchies.map((one) => memberSet(vocabulary, one, choose)) };
  return { kind: 'tuples', tuples: dice.list(1, 4, () => hierarchies.map((one) => choose(vocabulary, one))) };
}

function memberSet(vocabulary: Vocabulary, hierarchy: Hierarchy, choose: MemberChoice): SetExpression {
  const { dice } = vocabulary;
  const listed = (): SetExpression => setOf(...dice.list(1, 3, () => choose(vocabulary, hierarchy)));
  const parents = hierarchy.members.filter(({ path }) => isTree(hierarchy) || path.length < hierarchy.levels.length);
  // A cell for each day or week would take the evaluator too long.
  const levels = hierarchy.levels.filter(({ levelType }) => levelType !== 'TimeDays' && levelType !== 'TimeWeeks');
  const namedSets = vocabulary.sets.filter(({ set }) => hierarchiesOf(set)[0] === hierarchy.name);
  return dice.weighted<SetExpression>(
    [7, listed],
    [2, () => ({ kind: 'level', hierarchy: hierarchy.name, level: dice.pick(levels).name })],
    [1, () => ({ kind: 'children', of: dice.pick(parents) })],
    [
      1,
      () => ({
        kind: 'concatenation',
        sets: [listed(), { kind: 'children', of: storedMember(vocabulary, hierarchy) }],
      }),
    ],
    [namedSets.length * 6, () => ({ kind: 'namedSet', hierarchy: hierarchy.name, name: dice.pick(namedSets).name })],
  );
}
