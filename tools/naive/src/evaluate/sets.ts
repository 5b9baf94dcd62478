import { byName, isTree, topDepth } from '../model/look-up.ts';
import { isWithin } from '../query/members.ts';
import type { Member, MemberExpression, SetExpression, Tuple } from '../query/query.ts';
import type { Context, Scope } from './context.ts';
import { ancestor, depthOf, descendants, level, levelUpTo, memberOf } from './navigation.ts';

export function tuplesOf(scope: Scope, context: Context, set: SetExpression): readonly Tuple[] {
  switch (set.kind) {
    case 'tuples':
      return set.tuples.flatMap((tuple) => tupleOf(scope, context, tuple));
    case 'concatenation':
      return set.sets.flatMap((part) => tuplesOf(scope, context, part));
    case 'crossjoin':
      return product(set.sets.map((factor) => tuplesOf(scope, context, factor)));
    case 'namedSet':
      return scope.namedSets.get(set.name)!;
    case 'level': {
      const hierarchy = byName(scope.hierarchies, set.hierarchy);
      const members = isTree(hierarchy)
        ? hierarchy.members.filter(({ path }) => path.length > 0)
        : level(hierarchy, depthOf(hierarchy, set.level));
      return members.map((member) => [member]);
    }
    default:
      return relatives(scope, memberOf(scope, context, set.of), set).map((member) => [member]);
  }
}

/** A list of the one tuple, or of none if it holds the null member. */
export function tupleOf(scope: Scope, context: Context, expressions: readonly MemberExpression[]): Tuple[] {
  const members = expressions.map((expression) => memberOf(scope, context, expression));
  return members.every((member) => member !== undefined) ? [members] : [];
}

/** The last factor changes fastest. */
export function product(factors: readonly (readonly Tuple[])[]): readonly Tuple[] {
  return factors.reduce((lefts, rights) => lefts.flatMap((left) => rights.map((right) => [...left, ...right])), [[]]);
}

function relatives(scope: Scope, member: Member | undefined, set: Extract<SetExpression, { of: unknown }>): Member[] {
  if (!member) return [];
  const hierarchy = byName(scope.hierarchies, member.hierarchy);
  if (member.kind === 'named') {
    // A calculated member is on the top level, with no neighbours and no children.
    const isOwnPeriod = set.kind === 'toDate' && depthOf(hierarchy, set.level) === topDepth(hierarchy);
    return isOwnPeriod || set.kind === 'lastPeriods' ? [member] : [];
  }
  switch (set.kind) {
    case 'children':
      return descendants(hierarchy, member, member.path.length + 1);
    case 'lastPeriods':
      return levelUpTo(hierarchy, member).slice(-set.count);
    case 'toDate': {
      const period = ancestor(hierarchy, member, depthOf(hierarchy, set.level));
      return period ? levelUpTo(hierarchy, member).filter(({ path }) => isWithin(path, period.path)) : [];
    }
  }
}
