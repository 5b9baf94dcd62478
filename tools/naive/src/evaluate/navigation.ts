/** Moving among the members that the role shows. No subselect restricts it. `undefined` is the null member. */
import type { Hierarchy } from '../model/cube-view.ts';
import { byName } from '../model/look-up.ts';
import { isSame, isWithin } from '../query/members.ts';
import type { Member, MemberExpression, StoredMember } from '../query/query.ts';
import { type Context, currentMember, definitionOf, type Scope } from './context.ts';

export function memberOf(scope: Scope, context: Context, expression: MemberExpression): Member | undefined {
  if (expression.kind === 'stored' || expression.kind === 'named') return existing(scope, expression);
  if (expression.kind === 'current') return currentMember(context, expression.hierarchy);
  const member = memberOf(scope, context, expression.of);
  if (member?.kind !== 'stored') return undefined;
  const hierarchy = byName(scope.hierarchies, member.hierarchy);
  switch (expression.kind) {
    case 'parent':
      return ancestor(hierarchy, member, member.path.length - 1);
    case 'lag':
      return lag(hierarchy, member, expression.by);
    case 'closingPeriod':
      return descendants(hierarchy, member, depthOf(hierarchy, expression.level)).at(-1);
    case 'parallelPeriod': {
      const period = ancestor(hierarchy, member, depthOf(hierarchy, expression.level));
      const earlier = period && lag(hierarchy, period, expression.by);
      return earlier && cousin(hierarchy, member, earlier);
    }
  }
}

function existing(scope: Scope, member: Member): Member {
  const exists =
    member.kind === 'stored'
      ? byName(scope.hierarchies, member.hierarchy).members.some((other) => isSame(other, member))
      : definitionOf(scope, member) || scope.measures.some(({ name }) => name === member.name);
  if (!exists) throw new Error(`There is no member ${JSON.stringify(member)}.`);
  return member;
}

export function depthOf(hierarchy: Hierarchy, level: string): number {
  return hierarchy.levels.indexOf(byName(hierarchy.levels, level)) + 1;
}

export function level(hierarchy: Hierarchy, depth: number): StoredMember[] {
  return hierarchy.members.filter(({ path }) => path.length === depth);
}

export function descendants(hierarchy: Hierarchy, member: StoredMember, depth: number): StoredMember[] {
  return level(hierarchy, depth).filter(({ path }) => path.length >= member.path.length && isWithin(path, member.path));
}

export function ancestor(hierarchy: Hierarchy, member: StoredMember, depth: number): StoredMember | undefined {
  return level(hierarchy, depth).find(({ path }) => depth <= member.path.length && isWithin(member.path, path));
}

/** The members of a member's level, from the first up to it. */
export function levelUpTo(hierarchy: Hierarchy, member: StoredMember): StoredMember[] {
  const peers = neighbours(hierarchy, member);
  return peers.slice(0, peers.findIndex((peer) => isSame(peer, member)) + 1);
}

/** No step leads to or from the member of a calendar's facts that have no date. */
function neighbours(hierarchy: Hierarchy, member: StoredMember): StoredMember[] {
  const isUndated = ({ path }: StoredMember): boolean => hierarchy.calendar !== undefined && path[0] === null;
  return level(hierarchy, member.path.length).filter((peer) => isUndated(peer) === isUndated(member));
}

function lag(hierarchy: Hierarchy, member: StoredMember, by: number): StoredMember | undefined {
  return neighbours(hierarchy, member)[levelUpTo(hierarchy, member).length - 1 - by];
}

/** The member that lies under `top` where this one lies under its own ancestor, by position and not by name. */
function cousin(hierarchy: Hierarchy, member: StoredMember, top: StoredMember): StoredMember | undefined {
  const depth = member.path.length;
  if (depth === top.path.length) return top;
  const parent = ancestor(hierarchy, member, depth - 1)!;
  const index = descendants(hierarchy, parent, depth).findIndex((sibling) => isSame(sibling, member));
  const uncle = cousin(hierarchy, parent, top);
  return uncle && descendants(hierarchy, uncle, depth)[index];
}
